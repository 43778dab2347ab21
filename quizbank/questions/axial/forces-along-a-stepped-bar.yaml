format: 1
id: axial/forces-along-a-stepped-bar
title: A stepped bar with three axial forces
topics: [axial/deformation]
difficulty: 2

text: |
  A stepped bar ABCD of [[metal]] ($E = [[E]]$) is fixed at A. It carries axial forces of [[P_B]] to the right at B,
  [[P_C]] to the left at C, and [[P_D]] to the right at D. The figure gives the length and the cross-sectional area of
  each part. The bar does not buckle.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa}
      - {metal: aluminium alloy, E: 70 GPa}
      - {metal: brass, E: 105 GPa}
  P_B: {from: 40, to: 90, step: 5, unit: kN}
  P_C: {from: 30, to: 70, step: 5, unit: kN}
  P_D: {from: 10, to: 30, step: 5, unit: kN}
  L_AB: {choose: [600, 800, 1000], unit: mm}
  L_BC: {choose: [400, 500, 600], unit: mm}
  L_CD: {choose: [500, 750], unit: mm}
  A_AB: {choose: [800, 900], unit: mm^2}
  A_BC: {choose: [500, 600], unit: mm^2}
  A_CD: {choose: [250, 300], unit: mm^2}

require:
  - N_BC <= -10 [kN]
  - N_AB >= 15 [kN]
  - u_D >= 0.8 * abs(delta_BC)

model:
  kind: bar
  segments:
    AB: {length: L_AB, area: A_AB, E: E}
    BC: {length: L_BC, area: A_BC, E: E}
    CD: {length: L_CD, area: A_CD, E: E}
  fixed: [A]
  forces: {B: P_B, C: -P_C, D: P_D}

figure: {states: [L_AB, L_BC, L_CD, A_AB, A_BC, A_CD]}

steps:
  N_BC:
    say: Cut BC and balance the piece on the right, so that the reaction is not needed. Tension is positive.
    formula: P_D - P_C
    unit: kN
    verify: model.force.BC
  N_AB:
    say: A cut in AB has all three forces on its right.
    formula: P_D - P_C + P_B
    unit: kN
    verify: model.force.AB
  sigma_BC:
    say: Stress is the internal force over the area, and keeps its sign.
    formula: N_BC / A_BC
    unit: MPa
    verify: model.stress.BC
  delta_AB:
    say: Each part changes length by $NL/AE$, with its own internal force.
    formula: N_AB * L_AB / (A_AB * E)
    unit: mm
  delta_BC:
    say: BC is in compression, so it shortens.
    formula: N_BC * L_BC / (A_BC * E)
    unit: mm
  delta_CD:
    say: CD carries only the force at D.
    formula: P_D * L_CD / (A_CD * E)
    unit: mm
  u_D:
    say: A does not move, so D moves by the sum of the three, with their signs.
    formula: delta_AB + delta_BC + delta_CD
    unit: mm
    verify: model.displacement.D

parts:
  sigma_BC: {ask: 'Find the stress in BC, with tension positive.'}
  u_D: {ask: 'Find the displacement of D, positive to the right.', marks: 2}

mistakes:
  nearest-force-only:
    say: The force in a part is the sum of all the forces on one side of a cut, not only the nearest one.
    replace: {N_BC: -P_C, N_AB: P_B}
  shortening-added:
    say: BC shortens, so its change of length is subtracted.
    replace: {delta_BC: -delta_BC}
  directions-ignored:
    say: The force at C points the other way from the rest.
    replace: {P_C: -P_C}

examples:
  # Forces 40, −20 and 20 kN; changes of length 0.2, −0.1 and 0.2 mm.
  - given: {metal: steel, P_B: 60 kN, P_C: 40 kN, P_D: 20 kN, L_AB: 800 mm, L_BC: 500 mm, L_CD: 500 mm,
            A_AB: 800 mm^2, A_BC: 500 mm^2, A_CD: 250 mm^2}
    expect: {sigma_BC: -40 MPa, u_D: 0.3 mm}
