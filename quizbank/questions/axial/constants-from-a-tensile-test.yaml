format: 1
id: axial/constants-from-a-tensile-test
title: Elastic constants from a tensile test
topics: [axial/elastic-constants, axial/testing]
difficulty: 2

text: |
  A round specimen of an isotropic metal has a diameter of [[d]] and a gauge length of [[L]]. Under a pull of [[P]],
  which is within the elastic range, the gauge length grows by [[dL]] and the diameter shrinks by [[dd]].

given:
  material:
    rows:
      - {E_0: 205 GPa, nu_0: 0.29}
      - {E_0: 193 GPa, nu_0: 0.27}
      - {E_0: 114 GPa, nu_0: 0.34}
      - {E_0: 71 GPa, nu_0: 0.33}
      - {E_0: 103 GPa, nu_0: 0.35}
  d: {choose: [10, 12, 12.5, 14, 16, 20], unit: mm}
  L: {choose: [50, 80, 100, 200], unit: mm}
  P: {from: 8, to: 50, step: 2, unit: kN}
  dL: {formula: 4 * P * L / (pi * d^2 * E_0), unit: mm, sigfigs: 3}
  dd: {formula: 4 * nu_0 * P / (pi * d * E_0), unit: mm, sigfigs: 3}

require:
  - 60 [MPa] <= sigma <= 200 [MPa]

model: {kind: stress, sigma_x: sigma, E: E, nu: nu}

figure: none

notation: {dL: '\Delta L', dd: '\Delta d'}

steps:
  sigma: {say: Find the axial stress., formula: 4 * P / (pi * d^2), unit: MPa}
  epsilon: {say: Find the axial strain., formula: dL / L, verify: model.epsilon_x}
  E: {say: Young's modulus is their ratio., formula: sigma / epsilon, unit: GPa}
  nu:
    say: Poisson's ratio compares the lateral strain with the axial strain.
    formula: dd / d / epsilon
  G:
    say: Two constants fix the rest.
    formula: E / (2 * (1 + nu))
    unit: GPa
    verify: model.tau_max / model.gamma_max

parts:
  nu: {ask: Find Poisson's ratio.}
  G: {ask: Find the shear modulus., marks: 2}

mistakes:
  changes-not-strains:
    say: Poisson's ratio is a ratio of strains. Divide each change by its own original size first.
    replace: {nu: dd / dL}
  minus-sign:
    say: The relation is $E = 2G(1 + \nu)$, with $\nu$ positive.
    replace: {G: E / (2 * (1 - nu))}
  radius-for-diameter:
    say: The change given is in the diameter, so divide it by the diameter.
    replace: {nu: 2 * nu}

examples:
  # The readings are 0.0621 mm and 0.0036 mm, so ν = 0.29 and E = 205 GPa.
  - given: {E_0: 205 GPa, nu_0: 0.29, d: 20 mm, L: 100 mm, P: 40 kN}
    expect: {nu: '0.29', G: 79.5 GPa}
