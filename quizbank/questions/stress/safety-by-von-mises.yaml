format: 1
id: stress/safety-by-von-mises
title: Factor of safety by the distortion-energy theory
topics: [stress/yield]
difficulty: 2

text: |
  The critical point of a ductile steel part is in plane stress, with $\sigma_x = [[sigma_x]]$, $\sigma_y = [[sigma_y]]$
  and $\tau_{xy} = [[tau_xy]]$. Tension is positive. The yield strength in tension is [[S_y]].

given:
  sigma_x: {from: 60, to: 160, step: 10, unit: MPa}
  sigma_y: {choose: [-60, -50, -40, -30, 30, 40, 50], unit: MPa}
  tau_xy: {from: 30, to: 70, step: 10, unit: MPa}
  S_y: {choose: [250, 300, 350, 420], unit: MPa}

require:
  - 1.2 <= n <= 4

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  sigma_e:
    say: The von Mises stress is the simple tension that stores the same energy of distortion. It needs no principal stresses.
    formula: sqrt(sigma_x^2 - sigma_x * sigma_y + sigma_y^2 + 3 * tau_xy^2)
    unit: MPa
    verify: model.von_mises
  n: {say: Compare it with the yield strength in tension., formula: S_y / sigma_e}

parts:
  n: {ask: Find the factor of safety against yield by the distortion-energy (von Mises) theory., marks: 2, decimals: 2}

mistakes:
  three-left-out:
    say: The square of the shear stress is multiplied by 3.
    replace: {sigma_e: sqrt(sigma_x^2 - sigma_x * sigma_y + sigma_y^2 + tau_xy^2)}
  product-added:
    say: The product $\sigma_x \sigma_y$ is subtracted, with the signs of both stresses kept.
    replace: {sigma_y: -sigma_y}
  shear-left-out:
    say: $\sigma_x$ and $\sigma_y$ are not the principal stresses here. The shear stress counts too.
    replace: {tau_xy: 0 * tau_xy}

examples:
  # √(10,000 + 4,000 + 1,600 + 7,500) = 152.0 MPa.
  - given: {sigma_x: 100 MPa, sigma_y: -40 MPa, tau_xy: 50 MPa, S_y: 350 MPa}
    expect: {n: '2.30'}
