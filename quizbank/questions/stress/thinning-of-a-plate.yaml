format: 1
id: stress/thinning-of-a-plate
title: Change in the thickness of a plate
topics: [stress/hookes-law]
difficulty: 1

text: |
  A plate of [[metal]] ($E = [[E]]$, $\nu = [[nu]]$), [[t]] thick, carries uniform stresses $\sigma_x = [[sigma_x]]$ and
  $\sigma_y = [[sigma_y]]$ in its own plane, with tension positive. Its two faces are unloaded.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33}
      - {metal: brass, E: 105 GPa, nu: 0.35}
  t: {choose: [10, 12, 16, 20, 25], unit: mm}
  sigma_x: {from: 70, to: 140, step: 10, unit: MPa}
  sigma_y: {choose: [-40, -30, -20, 30, 40, 50, 60], unit: MPa}

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, E: E, nu: nu}
diagrams: false

notation: {dt: '\Delta t'}

steps:
  epsilon_z:
    say: There is no stress across the thickness, but there is a strain, by Poisson's effect from both stresses.
    formula: -nu * (sigma_x + sigma_y) / E
    unit: µstrain
    verify: model.epsilon_z
  dt: {say: The plate thins by that strain times its thickness., formula: -epsilon_z * t, unit: µm}

parts:
  dt: {ask: 'By how much does the thickness decrease?', deliver: choice, sign: ignore}

mistakes:
  one-stress:
    say: Both stresses in the plane change the thickness.
    replace: {sigma_y: 0 * sigma_y}
  stresses-subtracted:
    say: Add the two stresses with their signs. Each tension thins the plate, and each compression thickens it.
    replace: {sigma_y: -sigma_y}
  ratio-left-out:
    say: A stress strains the directions across it by only $\nu$ times as much.
    replace: {epsilon_z: epsilon_z / nu}

examples:
  # 0.3 × 150 / 200,000 × 20 mm.
  - given: {metal: steel, t: 20 mm, sigma_x: 100 MPa, sigma_y: 50 MPa}
    expect: {dt: 4.5 µm}
