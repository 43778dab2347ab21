format: 1
id: vessels/largest-shear-in-the-wall
title: The largest shear stress in a cylinder's wall
topics: [vessels/stresses, stress/principal]
difficulty: 2

text: |
  A closed cylindrical tank has an inner diameter of [[d]] and a wall [[t]] thick, and holds gas at a gauge pressure of
  [[p]]. Use thin-wall theory with the inner diameter, and neglect the radial stress.

given:
  d: {from: 500, to: 1500, step: 100, unit: mm}
  t: {choose: [6, 8, 10, 12, 14], unit: mm}
  p: {from: 0.8, to: 3, step: 0.2, unit: MPa}

require:
  - 50 [MPa] <= sigma_h <= 160 [MPa]

model: {kind: stress, sigma_x: sigma_l, sigma_y: sigma_h}

figure: {kind: vessel, diameter: d, thickness: t, pressure: p}

steps:
  sigma_h: {say: The hoop stress is the largest principal stress., formula: p * d / (2 * t), unit: MPa}
  sigma_l:
    say: The pressure on the ends gives an axial stress half as large. Here $x$ is along the axis.
    formula: p * d / (4 * t)
    unit: MPa
    figure: {kind: element, sigma_x: sigma_l, sigma_y: sigma_h}
  tau_abs:
    say: Both are tensile, so the least principal stress is the radial one, zero. The largest circle runs from there to the hoop stress.
    formula: sigma_h / 2
    unit: MPa
    verify: model.tau_abs

parts:
  tau_abs: {ask: 'Find the absolute maximum shear stress in the cylindrical wall, over planes of every orientation.'}

mistakes:
  in-plane-only:
    say: $pd/8t$ is the largest shear in the plane of the wall. A plane that slopes through the thickness carries more.
    replace: {tau_abs: (sigma_h - sigma_l) / 2}
  not-halved:
    say: That is the hoop stress. The shear stress is half the range of the principal stresses.
    replace: {tau_abs: sigma_h}
  centre-of-circle:
    say: The mean of the two stresses is the centre of Mohr's circle, not a radius.
    replace: {tau_abs: (sigma_h + sigma_l) / 2}

examples:
  - given: {d: 1000 mm, t: 10 mm, p: 2 MPa}
    expect: {tau_abs: 50 MPa}
