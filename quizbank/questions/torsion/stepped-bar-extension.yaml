format: 1
id: torsion/stepped-bar-extension
title: Extension of a stepped bar, the axial analogue of shafts in series
topics: [torsion/series]
difficulty: 1

text: |
  A solid round bar ABC is fixed at A and pulled along its axis by a force of [[P]] at C.
  AB is made of [[metal]] ($E = [[E_AB]]$), and is [[L_AB]] long and [[d_AB]] in diameter.
  BC is made of steel ($E = [[E_BC]]$), and is [[L_BC]] long and [[d_BC]] in diameter. Neglect the bar's weight.

given:
  material:
    rows:
      - {metal: brass, E_AB: 105 GPa}
      - {metal: bronze, E_AB: 115 GPa}
      - {metal: aluminium alloy, E_AB: 70 GPa}
  E_BC: 200 GPa
  P: {from: 15, to: 80, step: 5, unit: kN}
  L_AB: {from: 400, to: 1200, step: 200, unit: mm}
  L_BC: {from: 300, to: 900, step: 150, unit: mm}
  d_AB: {from: 30, to: 50, step: 5, unit: mm}
  d_BC: {choose: [16, 18, 20, 22, 25], unit: mm}

require:
  - P / A_AB <= 90 [MPa]
  - 40 [MPa] <= P / A_BC <= 180 [MPa]

model:
  kind: bar
  segments:
    AB: {length: L_AB, outer: d_AB, E: E_AB}
    BC: {length: L_BC, outer: d_BC, E: E_BC}
  fixed: [A]
  forces: {C: P}

solution: |
  This is the stepped shaft in another guise. One load passes through every length, and the deformations add:
  $\delta = \sum PL/AE$ corresponds term by term to $\theta = \sum TL/GJ$.

steps:
  A_AB:
    say: In tension the area does the job that the polar moment does in torsion.
    formula: pi / 4 * d_AB^2
    unit: mm^2
  A_BC:
    say: Each length has its own area.
    formula: pi / 4 * d_BC^2
    unit: mm^2
  delta_AB:
    say: A cut anywhere in the bar must balance the whole force, so AB stretches under all of it.
    formula: P * L_AB / (A_AB * E_AB)
    unit: mm
    verify: model.extension.AB
  delta_BC:
    say: So does BC.
    formula: P * L_BC / (A_BC * E_BC)
    unit: mm
    verify: model.extension.BC
  delta:
    say: C moves by the sum of the two extensions.
    formula: delta_AB + delta_BC
    unit: mm
    verify: model.displacement.C

parts:
  delta: {ask: How far does C move?, answer: delta, deliver: choice}

mistakes:
  taken-in-parallel:
    say: That adds the stiffnesses, as for bars side by side. These two are end to end.
    replace: {delta: delta_AB * delta_BC / (delta_AB + delta_BC)}
  last-length-only:
    say: That is the movement of C relative to B. B moves as well.
    replace: {delta: delta_BC}
  force-shared:
    say: Lengths that are end to end do not share the force. Each carries all of it.
    replace: {P: P / 2}
  diameter-for-radius:
    say: Check the areas. The sizes given are diameters.
    replace: {A_AB: pi * d_AB^2, A_BC: pi * d_BC^2}
