format: 1
id: torsion/varying-torque-fixed-ends
title: A linearly varying torque on a shaft fixed at both ends
topics: [torsion/indeterminate, torsion/stress]
difficulty: 3

text: |
  A uniform solid steel shaft AB, [[L]] long and [[d]] in diameter, is fixed against rotation at both ends.
  It carries a distributed torque, all in one sense, whose intensity (torque per unit length) varies linearly
  from [[q_A]] at A to [[q_B]] at B.

given:
  L: {from: 1.2, to: 3, step: 0.3, unit: m}
  d: {from: 35, to: 60, step: 5, unit: mm}
  q_A: {from: 0, to: 500, step: 100, unit: N*m/m}
  q_B: {from: 600, to: 2400, step: 100, unit: N*m/m}

require:
  - q_B >= 2 * q_A
  - 20 [MPa] <= tau_max <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: "80 [GPa]", load: [q_A, q_B]}
  fixed: [A, B]

steps:
  Q:
    say: The total applied torque is the area of the loading diagram. The two reactions add up to it, but statics cannot split it.
    formula: (q_A + q_B) * L / 2
    unit: N*m
  T_B:
    say: Release B. The torque $q\,dx$ at a distance $x$ from A turns B by $q x\,dx/GJ$. The reaction must undo the sum of these, so $T_B L = \int_0^L q x\,dx$, and $GJ$ cancels.
    formula: (q_A + 2 * q_B) * L / 6
    unit: N*m
    verify: abs(model.reaction.B)
  T_A:
    say: Equilibrium gives the other reaction.
    formula: Q - T_B
    unit: N*m
    verify: abs(model.reaction.A)
  tau_max:
    say: The internal torque runs from $T_A$ at one wall, through zero, to $T_B$ in the opposite sense at the other. So it is largest at B, the more heavily loaded end.
    formula: 16 * T_B / (pi * d^3)
    unit: MPa
    verify: model.stress.AB

parts:
  tau_max: {ask: Find the largest shear stress in the shaft., answer: tau_max, marks: 2}

mistakes:
  shared-equally:
    say: The walls share equally only if the loading is symmetric about the midpoint.
    replace: {T_B: Q / 2}
  whole-torque:
    say: No section carries the whole applied torque. The two walls share it.
    replace: {T_B: Q}
  lighter-end:
    say: That is the stress at the less loaded wall. Which wall is nearer to most of the load?
    replace: {tau_max: 16 * T_A / (pi * d^3)}
