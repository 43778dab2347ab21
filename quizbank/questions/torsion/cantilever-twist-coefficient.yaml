format: 1
id: torsion/cantilever-twist-coefficient
title: Formula for the twist of a solid cantilever
topics: [torsion/twist]
difficulty: 1

text: |
  A solid round shaft AB of diameter [[diameter]], length [[length]] and shear modulus $G$ is fixed at A.
  A torque [[torque]] acts at the free end B.

given:
  # The question is in symbols. These values only let the model run.
  T: 100 N*m
  L: 1 m
  d: 50 mm
  G: 80 GPa
  case:
    rows:
      - {torque: $T$, m: 1, length: $L$, n: 1, diameter: $d$, p: 1}
      - {torque: $2T$, m: 2, length: $L$, n: 1, diameter: $d$, p: 1}
      - {torque: $T$, m: 1, length: $2L$, n: 2, diameter: $d$, p: 1}
      - {torque: $T$, m: 1, length: $L/2$, n: 0.5, diameter: $d$, p: 1}
      - {torque: $2T$, m: 2, length: $L/2$, n: 0.5, diameter: $d$, p: 1}
      - {torque: $T$, m: 1, length: $L/4$, n: 0.25, diameter: $d$, p: 1}
      - {torque: $2T$, m: 2, length: $2L$, n: 2, diameter: $2d$, p: 2}
      - {torque: $4T$, m: 4, length: $L$, n: 1, diameter: $2d$, p: 2}
      - {torque: $4T$, m: 4, length: $2L$, n: 2, diameter: $2d$, p: 2}
      - {torque: $2T$, m: 2, length: $4L$, n: 4, diameter: $2d$, p: 2}
      - {torque: $4T$, m: 4, length: $4L$, n: 4, diameter: $2d$, p: 2}
      - {torque: $T/2$, m: 0.5, length: $L/4$, n: 0.25, diameter: $d/2$, p: 0.5}

model:
  kind: shaft
  segments:
    AB: {length: n * L, outer: p * d, G: G}
  fixed: [A]
  torques: {B: m * T}

steps:
  k:
    say: Twist is torque times length over $GJ$, and a solid circle has $J = \pi d^4/32$. A torque $mT$ on a length $nL$ of diameter $pd$ therefore gives $kTL/(\pi G d^4)$. Here $m = [[m]]$, $n = [[n]]$ and $p = [[p]]$.
    formula: 32 * m * n / p^4
    verify: model.rotation.B * pi * G * d^4 / (T * L)

parts:
  theta:
    type: choice
    ask: Through what angle, in radians, does the free end turn?
    shuffle: false
    options:
      - text: $\dfrac{8TL}{\pi G d^4}$
        right: abs(k - 8) < 0.001
        say: A factor on the diameter is raised to the same power as the diameter itself.
      - text: $\dfrac{16TL}{\pi G d^4}$
        right: abs(k - 16) < 0.001
        say: Twist depends on the polar moment $J$, whereas stress depends on the polar modulus $J/r$.
      - text: $\dfrac{32TL}{\pi G d^4}$
        right: abs(k - 32) < 0.001
        say: The shaft's torque, length and diameter all enter, each with its own factor.
      - text: $\dfrac{64TL}{\pi G d^4}$
        right: abs(k - 64) < 0.001
        say: Torsion uses the polar moment $J$, which is twice the second moment $I$ used in bending.

examples:
  - name: G5
    given: {m: 1, n: 1, p: 1}
    expect: {theta: C}
