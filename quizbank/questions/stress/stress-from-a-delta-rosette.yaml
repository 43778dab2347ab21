format: 1
id: stress/stress-from-a-delta-rosette
title: Principal stress from a delta rosette
topics: [stress/strain, stress/hookes-law, stress/principal]
difficulty: 3

text: |
  A rosette is bonded to the unloaded surface of a part made of [[metal]] ($E = [[E]]$, $\nu = [[nu]]$). Its gauges $a$,
  $b$ and $c$ lie at 0°, 60° and 120° anticlockwise from the $x$ axis. They read [[epsilon_a]], [[epsilon_b]] and
  [[epsilon_c]] in that order, where 1 µε is a strain of $10^{-6}$ and extension is positive.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33}
      - {metal: titanium alloy, E: 114 GPa, nu: 0.34}
  epsilon_a: {from: 300, to: 700, step: 50, unit: µstrain}
  epsilon_b: {choose: [120, 180, 240, 420, 480, 540], unit: µstrain}
  epsilon_c: {choose: [-300, -240, -180, -120, -60, 60], unit: µstrain}

model:
  kind: stress
  rosette:
    a: {angle: 0, strain: epsilon_a}
    b: {angle: '60 [deg]', strain: epsilon_b}
    c: {angle: '120 [deg]', strain: epsilon_c}
  E: E
  nu: nu

notation: {gamma_xy: '\gamma_{xy}'}

steps:
  c:
    say: The three gauges are evenly spaced round Mohr's circle, so their mean is its centre.
    formula: (epsilon_a + epsilon_b + epsilon_c) / 3
    unit: µstrain
    verify: model.epsilon_avg
  gamma_xy:
    say: Gauges $b$ and $c$ feel the normal strains alike, and differ only through the shear strain.
    formula: 2 * (epsilon_b - epsilon_c) / sqrt(3)
    unit: µstrain
    verify: model.gamma_xy
  R:
    say: Gauge $a$ gives $\varepsilon_x$. The circle of strain plots half the shear strain.
    formula: sqrt((epsilon_a - c)^2 + (gamma_xy / 2)^2)
    unit: µstrain
  epsilon_1: {say: Find the larger principal strain., formula: c + R, unit: µstrain, verify: model.epsilon_1}
  epsilon_2: {say: Find the smaller one., formula: c - R, unit: µstrain}
  sigma_1:
    say: A free surface is in plane stress, where each stress depends on both strains.
    formula: E * (epsilon_1 + nu * epsilon_2) / (1 - nu^2)
    unit: MPa
    verify: model.sigma_1

parts:
  epsilon_1: {ask: Find the largest principal strain in the surface., marks: 2}
  sigma_1: {ask: Find the largest principal stress., marks: 2}

mistakes:
  shear-not-halved:
    say: Mohr's circle of strain plots $\gamma/2$.
    replace: {R: sqrt((epsilon_a - c)^2 + gamma_xy^2)}
  uniaxial-law:
    say: $\sigma = E\varepsilon$ holds only where there is a single stress.
    replace: {sigma_1: E * epsilon_1}
  denominator-left-out:
    say: Solving Hooke's law for the stresses brings in $1 - \nu^2$.
    replace: {sigma_1: E * (epsilon_1 + nu * epsilon_2)}

examples:
  # Centre 200 µε, radius √(300² + 173.2²) = 346.4 µε; 219.8 GPa × (546.4 − 43.9) µε.
  - given: {metal: steel, epsilon_a: 500 µstrain, epsilon_b: 200 µstrain, epsilon_c: -100 µstrain}
    expect: {epsilon_1: 546.4 µstrain, sigma_1: 110.4 MPa}
