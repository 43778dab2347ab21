format: 1
id: stress/largest-shear-on-any-plane
title: The largest shear stress on any plane
topics: [stress/principal]
difficulty: 2

text: |
  A point on the unloaded surface of a machine part is in plane stress, with $\sigma_x = [[sigma_x]]$,
  $\sigma_y = [[sigma_y]]$ and $\tau_{xy} = [[tau_xy]]$. Tension is positive.

given:
  sigma_x: {from: 80, to: 180, step: 10, unit: MPa}
  sigma_y: {choose: [-60, -40, 40, 50, 60, 70, 90, 110], unit: MPa}
  tau_xy: {from: 15, to: 50, step: 5, unit: MPa}

require:
  - abs(sigma_2) >= 15 [MPa]

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  R:
    say: The radius of Mohr's circle is the largest shear stress in the plane.
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
    unit: MPa
    verify: model.tau_max
  sigma_1: {say: Find the principal stresses in the plane., formula: (sigma_x + sigma_y) / 2 + R, unit: MPa}
  sigma_2: {say: The sign of the smaller one decides what follows., formula: (sigma_x + sigma_y) / 2 - R, unit: MPa}
  tau_abs:
    say: The third principal stress, normal to the surface, is zero. Take half the range of all three.
    formula: (sigma_1 - min(sigma_2, 0)) / 2
    unit: MPa
    verify: model.tau_abs

parts:
  tau_abs: {ask: 'Find the absolute maximum shear stress at the point, over planes of every orientation.', marks: 2}

mistakes:
  in-plane-only:
    say: That is the largest shear in the plane. Both principal stresses there are tensile, so the zero one gives a larger circle.
    replace: {tau_abs: R}
  always-half-the-largest:
    say: $\sigma_1/2$ holds only when zero is the least principal stress. Here one is compressive.
    replace: {tau_abs: sigma_1 / 2}
  not-halved:
    say: The shear stress is the radius of the largest circle, not its diameter.
    replace: {tau_abs: 2 * tau_abs}

examples:
  # The principal stresses are 140, 40 and 0 MPa.
  - given: {sigma_x: 120 MPa, sigma_y: 60 MPa, tau_xy: 40 MPa}
    expect: {tau_abs: 70 MPa}
    reject: {tau_abs: 50 MPa}
