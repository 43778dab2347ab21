format: 1
id: torsion/hollow-shaft-for-twist-limit
title: Sizing a hollow shaft for a limit on twist
topics: [torsion/design, torsion/power, torsion/twist, torsion/hollow]
difficulty: 2

text: |
  A hollow steel shaft AB, [[L]] long, is to transmit [[P]] at [[N]]. The twist between its ends must not exceed
  [[theta]], and its inner diameter is to be [[k]] times its outer diameter. Take $G = [[G]]$.

given:
  L: {from: 1, to: 2.5, step: 0.25, unit: m}
  P: {from: 20, to: 120, step: 5, unit: kW}
  N: {from: 300, to: 1200, step: 100, unit: rpm}
  theta: {choose: [0.5, 0.75, 1, 1.5, 2], unit: deg}
  k: {choose: [0.6, 0.65, 0.7, 0.75, 0.8]}
  G: 80 GPa

require:
  - model.stress.AB <= 80 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: k * D, G: G}
  torques: {A: -T, B: T}

steps:
  T:
    say: Power is torque times angular speed.
    formula: P / (2 * pi * N)
    unit: N*m
  J:
    say: Rearrange $\theta = TL/GJ$, with the angle in radians, for the polar moment that the shaft needs.
    formula: T * L / (G * theta)
    unit: mm^4
  D:
    say: With $d = kD$, the tube has $J = \pi D^4 (1 - k^4)/32$. Solve for the outer diameter.
    formula: (32 * J / (pi * (1 - k^4)))^(1/4)
    unit: mm
  theta_check: {formula: theta, unit: deg, hidden: true, verify: model.twist.AB}

parts:
  D: {ask: Find the smallest outer diameter that meets the limit on twist. Do not round up to a stock size., answer: D, marks: 2, tolerance: 3.5%}

mistakes:
  degrees-kept:
    say: The torsion equation needs the angle in radians.
    replace: {J: T * L / (G * theta * 180 / pi)}
  no-two-pi:
    say: The speed counts revolutions. Power needs the angular speed in radians per second.
    replace: {T: P / N}
  ignored-bore:
    say: That is the diameter of a solid shaft. A hollow one must be larger to be as stiff.
    replace: {D: (32 * J / pi)^(1/4)}
  inner-given:
    say: That is the inner diameter.
    replace: {D: k * (32 * J / (pi * (1 - k^4)))^(1/4)}

examples:
  # The official key is the range 43 to 45 mm, which sets the tolerance above.
  - name: G7
    given: {L: 1 m, P: 30 kW, N: 700 rpm, theta: 1 deg, k: 0.7}
    expect: {D: 43 mm}
  - name: G7
    given: {L: 1 m, P: 30 kW, N: 700 rpm, theta: 1 deg, k: 0.7}
    expect: {D: 45 mm}
