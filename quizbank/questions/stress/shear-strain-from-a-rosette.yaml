format: 1
id: stress/shear-strain-from-a-rosette
title: Shear strain from a rectangular rosette
topics: [stress/strain]
difficulty: 1

text: |
  Gauges $a$, $b$ and $c$ of a rosette lie at 0°, 45° and 90° anticlockwise from the $x$ axis. They read
  [[epsilon_a]], [[epsilon_b]] and [[epsilon_c]] in that order, where 1 µε is a strain of $10^{-6}$ and extension is positive.

given:
  epsilon_a: {from: 200, to: 700, step: 50, unit: µstrain}
  epsilon_b: {choose: [-200, -120, -80, 120, 240, 360, 480, 560], unit: µstrain}
  epsilon_c: {choose: [-300, -220, -140, -60, 100, 180, 260], unit: µstrain}

require:
  - 100 [µstrain] <= abs(gamma_xy) <= 1000 [µstrain]

model:
  kind: stress
  rosette:
    a: {angle: 0, strain: epsilon_a}
    b: {angle: '45 [deg]', strain: epsilon_b}
    c: {angle: '90 [deg]', strain: epsilon_c}

notation: {gamma_xy: '\gamma_{xy}'}

solution: |
  A gauge at an angle $\theta$ reads
  $\varepsilon_x \cos^2\theta + \varepsilon_y \sin^2\theta + \gamma_{xy} \sin\theta \cos\theta$.
  So gauges $a$ and $c$ give $\varepsilon_x$ and $\varepsilon_y$ directly.

steps:
  gamma_xy:
    say: At 45° all three coefficients are one half, which leaves the shear strain as the only unknown.
    formula: 2 * epsilon_b - epsilon_a - epsilon_c
    unit: µstrain
    verify: model.gamma_xy

parts:
  gamma_xy:
    ask: Find the engineering shear strain $\gamma_{xy}$. It is positive if the right angle between the $+x$ and $+y$ directions becomes smaller.

mistakes:
  tensor-strain:
    say: That is $\gamma_{xy}/2$, the value plotted on Mohr's circle.
    replace: {gamma_xy: gamma_xy / 2}
  gauge-read-as-shear:
    say: A gauge measures only the normal strain along its own length.
    replace: {gamma_xy: epsilon_b}
  sign-reversed:
    say: Check the sign. A positive shear strain stretches the 45° diagonal.
    replace: {gamma_xy: -gamma_xy}

examples:
  - given: {epsilon_a: 400 µstrain, epsilon_b: 360 µstrain, epsilon_c: 100 µstrain}
    expect: {gamma_xy: 220 µstrain}
