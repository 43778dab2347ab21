format: 1
id: stress/tresca-in-three-dimensions
title: Tresca's theory with three normal stresses
topics: [stress/yield, stress/principal]
difficulty: 3

text: |
  At a point in a forging die, $\sigma_x = [[sigma_x]]$, $\sigma_y = [[sigma_y]]$, $\sigma_z = [[sigma_z]]$ and
  $\tau_{xy} = [[tau_xy]]$. The other shear stresses are zero, and tension is positive.

given:
  sigma_x: {from: 80, to: 240, step: 20, unit: MPa}
  sigma_y: {choose: [-60, -40, 40, 60], unit: MPa}
  sigma_z: {from: -260, to: -140, step: 20, unit: MPa}
  tau_xy: {from: 40, to: 100, step: 10, unit: MPa}
  n: {choose: [1.5, 2, 2.5]}

require:
  - sigma_z <= sigma_2 - 20 [MPa]

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, sigma_z: sigma_z, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  R:
    say: The $z$ face has no shear, so $\sigma_z$ is a principal stress. Mohr's circle for the $xy$ plane gives the other two.
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
    unit: MPa
  sigma_1: {say: This is the largest of the three., formula: (sigma_x + sigma_y) / 2 + R, unit: MPa, verify: model.sigma_max}
  sigma_2:
    say: This one lies above $\sigma_z$, so it is the middle one and plays no part.
    formula: (sigma_x + sigma_y) / 2 - R
    unit: MPa
  sigma_T:
    say: Tresca's equivalent stress is the largest principal stress less the least.
    formula: sigma_1 - sigma_z
    unit: MPa
    verify: model.tresca
  S_y: {say: The yield strength must be $n$ times that., formula: n * sigma_T, unit: MPa}

parts:
  S_y:
    ask: Find the least tensile yield strength that gives a factor of safety of [[n]] by the maximum-shear-stress (Tresca) theory.
    marks: 2

mistakes:
  in-plane-only:
    say: That uses only the $xy$ plane. The least principal stress is $\sigma_z$.
    replace: {sigma_T: 2 * R}
  shear-strength:
    say: That is the yield strength in shear. The tensile one is twice as large.
    replace: {sigma_T: sigma_T / 2}
  shear-left-out:
    say: $\sigma_x$ is not a principal stress, since its face carries shear.
    replace: {sigma_1: sigma_x}

examples:
  # The principal stresses are 200, 0 and −200 MPa.
  - given: {sigma_x: 160 MPa, sigma_y: 40 MPa, sigma_z: -200 MPa, tau_xy: 80 MPa, n: 2}
    expect: {S_y: 800 MPa}
