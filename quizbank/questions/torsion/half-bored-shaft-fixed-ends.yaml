format: 1
id: torsion/half-bored-shaft-fixed-ends
title: Reactions of a half-bored shaft fixed at both ends
topics: [torsion/indeterminate, torsion/hollow]
difficulty: 2

text: |
  A steel shaft AB, [[L]] long and [[D]] in outer diameter, is fixed against rotation at both ends.
  The half from A to the midpoint C is solid. The half from C to B has a concentric bore of diameter [[d]].
  A torque of [[T]] is applied at C.

given:
  L: {from: 200, to: 600, step: 50, unit: mm}
  D: {from: 20, to: 36, step: 2, unit: mm}
  d: {from: 14, to: 28, step: 2, unit: mm}
  T: {from: 80, to: 500, step: 20, unit: N*m}

require:
  - 0.65 * D <= d <= 0.85 * D
  - 15 [MPa] <= model.stress.AC <= 110 [MPa]

model:
  kind: shaft
  segments:
    AC: {length: L / 2, outer: D, G: "80 [GPa]"}
    CB: {length: L / 2, outer: D, inner: d, G: "80 [GPa]"}
  fixed: [A, B]
  torques: {C: T}

steps:
  J_AC:
    say: Statics gives only $T_A + T_B = T$, so the share of each wall depends on the stiffness of each half. Start with the solid half.
    formula: pi / 32 * D^4
    unit: mm^4
  J_CB:
    say: The bore makes the other half more flexible.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  T_A:
    say: Both halves twist through the rotation of C. Their lengths and moduli are equal, so $T_A/J_{AC} = T_B/J_{CB}$, and each takes torque in proportion to its $J$.
    formula: T * J_AC / (J_AC + J_CB)
    unit: N*m
    verify: abs(model.reaction.A)
  T_B:
    say: Equilibrium gives the rest to B.
    formula: T - T_A
    unit: N*m
    verify: abs(model.reaction.B)

parts:
  T_A: {ask: Find the magnitude of the reaction torque at A., answer: T_A, marks: 2, sign: ignore}
  T_B: {ask: Find the magnitude of the reaction torque at B., answer: T_B, sign: ignore}

mistakes:
  shared-equally:
    say: The walls share equally only if the two halves are equally stiff.
    replace: {T_A: T / 2}
  shares-swapped:
    say: The two halves twist equally. Which needs more torque to do so, the stiffer or the more flexible?
    replace: {T_A: T * J_CB / (J_AC + J_CB)}
  shared-by-area:
    say: Torsional stiffness depends on the polar moment of a section, not on its area.
    replace: {T_A: T * D^2 / (2 * D^2 - d^2)}

examples:
  - name: L3
    given: {L: 250 mm, D: 22 mm, d: 16 mm, T: 120 N*m}
    expect: {T_A: 69.8 N*m, T_B: 50.2 N*m}
