format: 1
id: torsion/fixed-ends-peak-stress-formula
title: Largest stress in a uniform shaft fixed at both ends
topics: [torsion/indeterminate, torsion/stress]
difficulty: 2

text: |
  A uniform solid round shaft AB, of diameter $d$ and length $L$, is fixed against rotation at both ends.
  A torque $T$ is applied at C, a distance [[place]] from A.

given:
  # The question is in symbols. These values only let the model run.
  T: 1 kN*m
  L: 1 m
  d: 50 mm
  position:
    rows:
      - {place: $L/4$, a: 1, b: 3, n: 4}
      - {place: $3L/4$, a: 3, b: 1, n: 4}
      - {place: $L/8$, a: 1, b: 7, n: 8}
      - {place: $3L/8$, a: 3, b: 5, n: 8}
      - {place: $5L/8$, a: 5, b: 3, n: 8}
      - {place: $7L/8$, a: 7, b: 1, n: 8}
      - {place: $L/2$, a: 1, b: 1, n: 2}
      - {place: $L/5$, a: 1, b: 4, n: 5}
      - {place: $2L/5$, a: 2, b: 3, n: 5}
      - {place: $3L/5$, a: 3, b: 2, n: 5}
      - {place: $3L/10$, a: 3, b: 7, n: 10}

notation: {share_A: 'T_A/T', share_B: 'T_B/T'}

model:
  kind: shaft
  segments:
    AC: {length: a * L / n, outer: d, G: "80 [GPa]"}
    CB: {length: b * L / n, outer: d, G: "80 [GPa]"}
  fixed: [A, B]
  torques: {C: T}

steps:
  share_A:
    say: C divides the shaft in the ratio $a:b = [[a]]:[[b]]$. Both sides twist through the same angle, so $T_A a = T_B b$, while $T_A + T_B = T$.
    formula: b / (a + b)
    verify: abs(model.reaction.A) / T
  share_B:
    say: The rest goes to B. Unless C is the midpoint, the nearer wall takes the larger share.
    formula: 1 - share_A
    verify: abs(model.reaction.B) / T
  k:
    say: The stress in either side is $16/(\pi d^3)$ times the torque in it. So the largest is $kT/(\pi d^3)$, with this coefficient.
    formula: 16 * max(share_A, share_B)
    verify: max(model.stress.AC, model.stress.CB) * pi * d^3 / T

parts:
  tau:
    type: expression
    ask: Find the largest shear stress in the shaft.
    marks: 2
    symbols: [T, d]
    answer: k * T / (pi * d^3)

mistakes:
  whole-torque:
    say: Neither side carries the whole torque. The two walls share it.
    replace: {k: 16}
  shared-equally:
    say: The walls share equally only when the torque is at the middle.
    replace: {share_A: 0.5}
  lighter-side:
    say: That is the stress in the less loaded side.
    replace: {k: "16 * min(share_A, share_B)"}

examples:
  - name: G3
    given: {a: 1, b: 3}
    expect: {tau: 12*T/(pi*d^3)}
