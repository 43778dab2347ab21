format: 1
id: stress/shear-from-a-principal-stress
title: The shear stress that gives a known principal stress
topics: [stress/principal]
difficulty: 1

text: |
  At a point in plane stress, $\sigma_x = [[sigma_x]]$ and $\sigma_y = [[sigma_y]]$, with tension positive. The largest
  principal stress is [[sigma_1]].

given:
  sigma_x: {from: 40, to: 120, step: 10, unit: MPa}
  sigma_y: {choose: [-50, -40, -30, -20, 10, 20, 30], unit: MPa}
  sigma_1: {from: 60, to: 160, step: 5, unit: MPa}

require:
  - 10 [MPa] <= sigma_1 - sigma_x <= 45 [MPa]

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  R:
    say: The radius of Mohr's circle reaches from the mean normal stress to the principal stress.
    formula: sigma_1 - (sigma_x + sigma_y) / 2
    unit: MPa
    verify: model.tau_max
  tau_xy:
    say: The radius is the hypotenuse of a triangle whose other sides are the shear stress and half the difference of the normal stresses.
    formula: sqrt(R^2 - ((sigma_x - sigma_y) / 2)^2)
    unit: MPa

parts:
  tau_xy: {ask: 'What is the magnitude of $\tau_{xy}$?', deliver: choice, sign: ignore}

mistakes:
  radius-taken:
    say: That is the largest shear stress in the plane, which acts on other faces.
    replace: {tau_xy: R}
  squares-added:
    say: The radius is the hypotenuse, so the squares are subtracted.
    replace: {tau_xy: sqrt(R^2 + ((sigma_x - sigma_y) / 2)^2)}
  plain-difference:
    say: Normal and shear stresses do not add directly. Use Mohr's circle.
    replace: {tau_xy: sigma_1 - sigma_x}

examples:
  # The radius is 50 MPa, and half the difference is 30 MPa.
  - given: {sigma_x: 80 MPa, sigma_y: 20 MPa, sigma_1: 100 MPa}
    expect: {tau_xy: 40 MPa}
