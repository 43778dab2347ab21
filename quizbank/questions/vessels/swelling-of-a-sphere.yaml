format: 1
id: vessels/swelling-of-a-sphere
title: The growth in volume of a spherical vessel
topics: [vessels/strains]
difficulty: 2

text: |
  A spherical vessel of [[metal]] ($E = [[E]]$, $\nu = [[nu]]$) has an inner diameter of [[d]] and a wall [[t]] thick.
  The gauge pressure inside is raised from zero to [[p]]. Use thin-wall theory with the inner diameter, and neglect the
  radial stress.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33}
  d: {from: 600, to: 1500, step: 100, unit: mm}
  t: {choose: [5, 6, 8, 10], unit: mm}
  p: {from: 1, to: 4, step: 0.5, unit: MPa}

require:
  - 40 [MPa] <= sigma <= 140 [MPa]

model: {kind: stress, sigma_x: sigma, sigma_y: sigma, E: E, nu: nu}

figure: {kind: vessel, shape: sphere, diameter: d, thickness: t, pressure: p}
diagrams: false

notation: {dV: '\Delta V'}

steps:
  sigma: {say: A sphere's wall has the same stress in every direction along it., formula: p * d / (4 * t), unit: MPa}
  epsilon:
    say: The strain of any circumference, and so of the diameter, feels both stresses.
    formula: sigma * (1 - nu) / E
    unit: µstrain
    verify: model.epsilon_x
  V: {say: Find the volume inside., formula: pi * d^3 / 6, unit: m^3}
  dV:
    say: Volume goes as the cube of the diameter, so its strain is three times as large.
    formula: 3 * epsilon * V
    unit: cm^3

parts:
  dV: {ask: Find the increase in the volume that the vessel holds., marks: 2}

mistakes:
  three-left-out:
    say: The sphere grows in three directions at once.
    replace: {dV: epsilon * V}
  uniaxial-law:
    say: The wall is stretched in two directions, and each reduces the strain in the other.
    replace: {epsilon: sigma / E}
  cylinder-stress:
    say: $pd/2t$ is the hoop stress of a cylinder. A sphere has half as much.
    replace: {sigma: 2 * sigma}

examples:
  # 50 MPa and 175 µε, on 0.5236 m³.
  - given: {metal: steel, d: 1000 mm, t: 10 mm, p: 2 MPa}
    expect: {dV: 274.9 cm^3}
