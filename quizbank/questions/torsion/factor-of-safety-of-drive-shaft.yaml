format: 1
id: torsion/factor-of-safety-of-drive-shaft
title: Factor of safety of a drive shaft
topics: [torsion/design, torsion/power, torsion/stress]
difficulty: 2

text: |
  A solid steel shaft AB, [[d]] in diameter and [[L]] long, transmits [[P]] at a steady [[N]].
  The steel has an ultimate shear strength of [[tau_u]], and $G = [[G]]$. Neglect bending.

given:
  d: {from: 30, to: 80, step: 5, unit: mm}
  L: {choose: [0.6, 0.8, 1, 1.2], unit: m}
  P: {from: 20, to: 200, step: 5, unit: kW}
  N: {choose: [150, 200, 250, 300, 400, 500, 600, 750], unit: rpm}
  tau_u: {from: 360, to: 520, step: 20, unit: MPa}
  G: 80 GPa

require:
  - 3 <= n <= 9

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  torques: {A: -T, B: T}

steps:
  T:
    say: Power is torque times angular speed, and one turn is $2\pi$ radians.
    formula: P / (2 * pi * N)
    unit: N*m
  tau:
    say: The working stress is the largest in the shaft, at its surface. Length and $G$ play no part.
    formula: 16 * T / (pi * d^3)
    unit: MPa
    verify: model.stress.AB
  n:
    say: The factor of safety compares the strength with the working stress.
    formula: tau_u / tau

parts:
  n: {ask: Find the factor of safety based on the ultimate shear strength., answer: n, marks: 2}

mistakes:
  no-two-pi:
    say: The speed counts turns. Power is torque times the speed in radians per second.
    replace: {T: P / N}
  bending-modulus:
    say: $\pi d^3/32$ is the section modulus for bending. Torsion uses the polar modulus.
    replace: {tau: 32 * T / (pi * d^3)}
  inverted:
    say: That is the fraction of the strength in use. A safe shaft has a factor above 1.
    replace: {n: tau / tau_u}

examples:
  - name: X9
    given: {d: 45 mm, L: 1 m, P: 50 kW, N: 250 rpm, tau_u: 427 MPa}
    expect: {n: 4}
