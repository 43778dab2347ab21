format: 1
id: torsion/factor-of-safety-by-maximum-shear
title: Factor of safety by the maximum-shear-stress theory
topics: [torsion/combined, torsion/design]
difficulty: 2

text: |
  At the critical point on the surface of a steel shaft, the bending stress is [[sigma]] and the torsional shear
  stress is [[tau]]. The loads are steady. The steel yields at [[sigma_y]] in a tension test.

given:
  sigma: {from: 40, to: 160, step: 5, unit: MPa}
  tau: {from: 20, to: 90, step: 5, unit: MPa}
  sigma_y: {from: 240, to: 460, step: 20, unit: MPa}

require:
  - 1.3 <= n <= 5
  - tau >= 0.3 * sigma

model: {kind: stress, sigma_x: sigma, tau_xy: tau}

figure: {kind: element, sigma_x: sigma, tau: tau}

steps:
  tau_max:
    say: >-
      The principal stresses have opposite signs, so the largest shear stress is the radius of Mohr's circle
      for the surface element.
    formula: sqrt((sigma / 2)^2 + tau^2)
    unit: MPa
  tau_y:
    say: When the tension specimen yields, its largest shear stress is half its tensile stress.
    formula: sigma_y / 2
    unit: MPa
  n:
    say: The theory compares these two shear stresses.
    formula: tau_y / tau_max
    verify: sigma_y / model.tresca

parts:
  n:
    ask: Find the factor of safety against yield by the maximum-shear-stress (Tresca) theory.
    answer: n
    marks: 2

mistakes:
  tensile-yield:
    say: That compares a shear stress with a tensile strength. What shear stress acts in the specimen at yield?
    replace: {tau_y: sigma_y}
  whole-sigma:
    say: Mohr's circle is centred halfway between the two normal stresses. Check its radius.
    replace: {tau_max: sqrt(sigma^2 + tau^2)}
  von-mises:
    say: That follows the distortion-energy (von Mises) theory, which is not the one asked for.
    replace: {n: sigma_y / sqrt(sigma^2 + 3 * tau^2)}
  torsion-alone:
    say: The bending stress also causes shear, on inclined planes.
    replace: {tau_max: tau}

examples:
  - name: X15
    given: {sigma: 80 MPa, tau: 30 MPa, sigma_y: 280 MPa}
    expect: {n: 2.8}
