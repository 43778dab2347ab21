format: 1
id: vessels/helical-weld
title: Stresses on a helical weld
topics: [vessels/stresses, stress/transformation]
difficulty: 3

text: |
  A closed cylindrical vessel is made from a strip [[t]] thick, wound and welded along a helix. The weld line makes an
  angle of [[beta]] with the direction of the axis. The inner diameter is [[d]] and the gauge pressure is [[p]].
  Use thin-wall theory with the inner diameter.

given:
  d: {from: 600, to: 1600, step: 200, unit: mm}
  t: {choose: [8, 10, 12, 15], unit: mm}
  p: {from: 1, to: 3, step: 0.25, unit: MPa}
  beta: {choose: [50, 55, 60, 65, 70], unit: deg}

require:
  - 50 [MPa] <= sigma_h <= 160 [MPa]

model:
  kind: stress
  sigma_x: sigma_l
  sigma_y: sigma_h
  planes: {W: 'beta - 90 [deg]'}

figure: {kind: vessel, diameter: d, thickness: t, pressure: p, seam: beta}

steps:
  sigma_h: {say: Find the hoop stress., formula: p * d / (2 * t), unit: MPa}
  sigma_l: {say: 'Find the axial stress, and take $x$ along the axis.', formula: p * d / (4 * t), unit: MPa}
  sigma_w:
    say: >-
      The transformation needs the weld's normal. The weld line is at $\beta$ to the axis, so its normal is at $\beta$
      to the hoop direction. The point W on the circle stands for the weld.
    formula: sigma_h * cos(beta)^2 + sigma_l * sin(beta)^2
    unit: MPa
    verify: model.sigma.W
  tau_w:
    say: The shear stress along the weld comes from their difference.
    formula: (sigma_h - sigma_l) / 2 * sin(2 * beta)
    unit: MPa
    verify: abs(model.tau.W)

parts:
  sigma_w: {ask: Find the tensile stress across the weld., marks: 2}
  tau_w: {ask: Find the magnitude of the shear stress along the weld., sign: ignore}

mistakes:
  line-for-normal:
    say: That is the normal stress along the weld line. A weld that ran round the vessel would feel only the axial stress.
    replace: {sigma_w: sigma_h * sin(beta)^2 + sigma_l * cos(beta)^2}
  open-ends:
    say: The ends are closed, so the wall carries an axial stress too.
    replace: {sigma_l: 0}
  radius-for-diameter:
    say: With the diameter, the stresses are $pd/2t$ and $pd/4t$.
    replace: {d: 2 * d}

examples:
  # 50 × 0.75 + 100 × 0.25, and 25 sin 60°.
  - given: {d: 1000 mm, t: 10 mm, p: 2 MPa, beta: 60 deg}
    expect: {sigma_w: 62.5 MPa, tau_w: 21.65 MPa}
