format: 1
id: axial/bulk-modulus-from-two-constants
title: The bulk modulus from two other constants
topics: [axial/elastic-constants]
difficulty: 1

text: An isotropic, linearly elastic alloy has a Young's modulus of [[E]] and a shear modulus of [[G]].

given:
  E: {from: 68, to: 212, step: 2, unit: GPa}
  ratio: {from: 2.52, to: 2.7, step: 0.03}
  G: {formula: 'round(E / ratio / 1 [GPa]) * 1 [GPa]', unit: GPa}

model: {kind: stress, E: E, G: G}

figure: none

steps:
  nu:
    say: An isotropic material has only two independent constants. Rearrange $E = 2G(1 + \nu)$ for Poisson's ratio.
    formula: E / (2 * G) - 1
    verify: model.nu
  K:
    say: Then use $E = 3K(1 - 2\nu)$.
    formula: E / (3 * (1 - 2 * nu))
    unit: GPa
    verify: E * G / (3 * (3 * G - E))

parts:
  K: {ask: What is its bulk modulus?, deliver: choice}

mistakes:
  two-left-out:
    say: Under equal pressure all round, each direction feels Poisson's effect from two others, so the factor is $1 - 2\nu$.
    replace: {K: E / (3 * (1 - nu))}
  three-left-out:
    say: The volumetric strain is three times the strain in one direction.
    replace: {K: 3 * K}
  sign-swapped:
    say: The plus sign belongs to the shear modulus. For the bulk modulus the factor is $1 - 2\nu$.
    replace: {K: E / (3 * (1 + 2 * nu))}

examples:
  # ν = 0.25.
  - given: {E: 200 GPa, ratio: 2.5}
    expect: {K: 133.3 GPa}
