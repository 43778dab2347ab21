format: 1
id: beams/two-loads-statements
title: Shear and moment under two point loads
topics: [beams/shear-and-moment]
difficulty: 1

text: |
  A light beam AB is simply supported at its ends. Downward forces of [[P]] at C and [[Q]] at D act on it.
  AC is [[a]], CD is [[b]] and DB is [[c]].

given:
  a: {from: 1, to: 3, step: 1, unit: m}
  b: {from: 1, to: 4, step: 1, unit: m}
  c: {from: 1, to: 3, step: 1, unit: m}
  P: {from: 10, to: 60, step: 10, unit: kN}
  Q: {from: 10, to: 60, step: 10, unit: kN}

require:
  - R_A > R_B or M_C > M_D or V_CD == 0 or max(R_A, R_B) > max(P, Q)
  - V_CD == 0 or abs(V_CD) >= 2 [kN]
  - R_A == R_B or abs(R_A - R_B) >= 2 [kN]
  - abs(max(R_A, R_B) - max(P, Q)) >= 2 [kN] or max(R_A, R_B) == max(P, Q)

model:
  kind: beam
  points: {A: 0, C: a, D: a + b, B: a + b + c}
  supports: {A: pin, B: roller}
  forces: {C: P, D: Q}

steps:
  R_A:
    say: Take moments about B.
    formula: (P * (b + c) + Q * c) / (a + b + c)
    unit: kN
    verify: model.reaction.A
  R_B:
    say: The roller carries the rest. The larger reaction is also the largest shear force.
    formula: P + Q - R_A
    unit: kN
    verify: model.reaction.B
  V_CD:
    say: Between the loads, the net upward force to the left of a cut is the slope of the moment diagram.
    formula: R_A - P
    unit: kN
    verify: model.shear.C.right
  M_C:
    say: The moment diagram is straight between loads, so its peak is under one of them. At C,
    formula: R_A * a
    unit: kN*m
    verify: model.moment.C
  M_D:
    say: At D, working from the right,
    formula: R_B * c
    unit: kN*m
    verify: model.moment.D

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    marks: 2
    options:
      - text: The reaction at A is greater than the reaction at B.
        right: R_A > R_B
        say: A reaction depends on where the loads are as well as on their sizes.
      - text: The sagging moment at C is greater than that at D.
        right: M_C > M_D
        say: The larger moment is not always under the larger load. Find each from the nearer reaction.
      - text: The bending moment is constant between C and D.
        right: V_CD == 0
        say: The moment is constant only where the shear force is zero.
      - text: Somewhere the magnitude of the shear force is greater than the larger of the two loads.
        right: max(R_A, R_B) > max(P, Q)
        say: The shear force is largest beside a support, where it equals the reaction.

examples:
  - name: Four-point bending
    given: {a: 2 m, b: 2 m, c: 2 m, P: 30 kN, Q: 30 kN}
    expect: {statements: C}
  - given: {a: 1 m, b: 1 m, c: 3 m, P: 20 kN, Q: 20 kN}
    expect: {statements: A;D}
