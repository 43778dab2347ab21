format: 1
id: axial/load-between-two-walls
title: A stepped bar loaded between two walls
topics: [axial/indeterminate]
difficulty: 2

text: |
  A stepped bar ABC of one material is fixed to rigid walls at A and C, and is free of stress before it is loaded.
  AB is [[L_AB]] long with a cross-sectional area of [[A_AB]], and BC is [[L_BC]] long with an area of [[A_BC]].
  An axial force of [[P]] is applied at B, toward C. The bar stays elastic and does not buckle.

given:
  L_AB: {from: 200, to: 600, step: 100, unit: mm}
  L_BC: {from: 250, to: 750, step: 100, unit: mm}
  A_AB: {from: 600, to: 1200, step: 200, unit: mm^2}
  A_BC: {choose: [300, 400, 500], unit: mm^2}
  P: {from: 30, to: 120, step: 10, unit: kN}
  # Never printed. It cancels.
  E: 200 GPa

require:
  - R_A / A_AB <= 150 [MPa]
  - (P - R_A) / A_BC <= 150 [MPa]

model:
  kind: bar
  segments:
    AB: {length: L_AB, area: A_AB, E: E}
    BC: {length: L_BC, area: A_BC, E: E}
  fixed: [A, C]
  forces: {B: P}

solution: |
  Equilibrium gives only $R_A + R_C = P$. The walls supply the second equation: AB stretches by exactly as much as BC
  shortens. So the two parts act in parallel, and share the force in proportion to their stiffnesses $AE/L$.

steps:
  r:
    say: Find the stiffness of BC as a multiple of that of AB. The modulus cancels.
    formula: A_BC * L_AB / (A_AB * L_BC)
  R_A:
    say: Then $R_C = r R_A$, and the two add up to $P$.
    formula: P / (1 + r)
    unit: kN
    verify: -model.reaction.A

parts:
  R_A: {ask: Find the magnitude of the reaction at A., marks: 2, sign: ignore}

mistakes:
  other-wall:
    say: That is the reaction at C. The stiffer part takes the larger share.
    replace: {r: 1 / r}
  areas-ignored:
    say: Sharing by length alone holds only for a uniform bar.
    replace: {r: L_AB / L_BC}
  lengths-ignored:
    say: The two parts have the same change of length, not the same strain, so their lengths matter.
    replace: {r: A_BC / A_AB}

examples:
  # A/L is 4 mm for AB and 1.2 mm for BC, so A takes 4/5.2 of the force.
  - given: {L_AB: 200 mm, L_BC: 250 mm, A_AB: 800 mm^2, A_BC: 300 mm^2, P: 52 kN}
    expect: {R_A: 40 kN}
