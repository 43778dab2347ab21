format: 1
id: axial/two-metals-between-walls
title: Two metals in line, heated or cooled between walls
topics: [axial/thermal, axial/indeterminate]
difficulty: 2

text: |
  A bar ABC is fixed to rigid walls at A and C, and is free of stress. The whole bar is then [[changed]] by [[dT]].
  It stays elastic and does not buckle.

  | Part | Material | Length | Area | $E$ | $\alpha$ |
  |---|---|---|---|---|---|
  | AB | [[metal]] | [[L_1]] | [[A_1]] | [[E_1]] | [[alpha_1]] |
  | BC | steel | [[L_2]] | [[A_2]] | [[E_2]] | [[alpha_2]] |

given:
  material:
    rows:
      - {metal: aluminium alloy, E_1: 70 GPa, alpha_1: 23e-6 /degC}
      - {metal: brass, E_1: 105 GPa, alpha_1: 19e-6 /degC}
      - {metal: bronze, E_1: 110 GPa, alpha_1: 18e-6 /degC}
  change:
    rows:
      - {changed: heated, s: 1}
      - {changed: cooled, s: -1}
  E_2: 200 GPa
  alpha_2: 12e-6 /degC
  L_1: {from: 300, to: 600, step: 100, unit: mm}
  L_2: {from: 200, to: 500, step: 100, unit: mm}
  A_1: {from: 600, to: 1200, step: 200, unit: mm^2}
  A_2: {choose: [400, 450, 500], unit: mm^2}
  dT: {from: 20, to: 50, step: 5, unit: degC}

require:
  - abs(sigma_2) <= 190 [MPa]

model:
  kind: bar
  segments:
    AB: {length: L_1, area: A_1, E: E_1, alpha: alpha_1}
    BC: {length: L_2, area: A_2, E: E_2, alpha: alpha_2}
  fixed: [A, C]
  heating: s * dT

figure: {hide: [E_1, E_2]}

notation: {dT: '\Delta T'}

steps:
  delta_T:
    say: Remove one wall, and find the free change of length. Parts 1 and 2 are AB and BC.
    formula: if(s > 0, (alpha_1 * L_1 + alpha_2 * L_2) * dT, -(alpha_1 * L_1 + alpha_2 * L_2) * dT)
    unit: mm
  f:
    say: The wall's force passes through both parts, so their flexibilities add.
    formula: L_1 / (A_1 * E_1) + L_2 / (A_2 * E_2)
    unit: mm/kN
  N:
    say: That force must undo the free change. Tension is positive.
    formula: -delta_T / f
    unit: kN
    verify: model.force.AB
  sigma_2:
    say: The force is common to both parts, and the stress is not.
    formula: N / A_2
    unit: MPa
    verify: model.stress.BC

parts:
  sigma_2: {ask: 'Find the stress in the steel, with tension positive.', marks: 2}

mistakes:
  each-part-locked:
    say: That holds B still. Only the total length is fixed, and B moves until the two forces are equal.
    replace: {sigma_2: -s * E_2 * alpha_2 * dT}
  wrong-sense:
    say: Check the sign. Walls push on a heated bar and pull on a cooled one.
    replace: {N: -N}
  other-area:
    say: That is the stress in AB.
    replace: {sigma_2: N / A_1}

examples:
  # Free growth 0.42 + 0.192 = 0.612 mm; flexibility 0.005 + 0.005 mm/kN; so 61.2 kN.
  - given: {metal: brass, changed: heated, L_1: 552.63 mm, L_2: 400 mm, A_1: 1052.6 mm^2, A_2: 400 mm^2, dT: 40 degC}
    expect: {sigma_2: -153 MPa}
