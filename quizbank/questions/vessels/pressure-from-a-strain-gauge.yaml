format: 1
id: vessels/pressure-from-a-strain-gauge
title: Pressure from a strain gauge
topics: [vessels/strains, stress/hookes-law]
difficulty: 2

text: |
  A closed cylinder of [[metal]] ($E = [[E]]$, $\nu = [[nu]]$) has an inner diameter of [[d]] and a wall [[t]] thick.
  A strain gauge is bonded to the outside, far from the ends, and points [[direction]]. When the cylinder is
  pressurised from atmospheric pressure, the reading rises by [[epsilon]], where 1 µε is a strain of $10^{-6}$. Use thin-wall theory with the
  inner diameter.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33}
  gauge:
    rows:
      - {direction: round the circumference, along: 2}
      - {direction: along the axis, along: 1}
  d: {from: 300, to: 800, step: 100, unit: mm}
  t: {choose: [4, 5, 6, 8], unit: mm}
  epsilon: {from: 80, to: 600, step: 20, unit: µstrain}

require:
  - 30 [MPa] <= 2 * sigma_l <= 160 [MPa]

model: {kind: stress, sigma_x: p * d / (4 * t), sigma_y: p * d / (2 * t), E: E, nu: nu}

figure: {kind: vessel, diameter: d, thickness: t, pressure: p, gauge: '(along - 1) * 90 [deg]'}
diagrams: false

steps:
  sigma_l:
    say: >-
      Let the axial stress be $\sigma_l$, so that the hoop stress is $2\sigma_l$. By Hooke's law, $E$ times the gauge's
      strain is the stress along the gauge less $\nu$ times the stress across it.
    formula: if(along == 2, E * epsilon / (2 - nu), E * epsilon / (1 - 2 * nu))
    unit: MPa
  p:
    say: The axial stress is $pd/4t$.
    formula: 4 * t * sigma_l / d
    unit: MPa
    verify: p * epsilon / if(along == 2, model.epsilon_y, model.epsilon_x)

parts:
  p: {ask: 'Find the pressure inside, above atmospheric.', marks: 2}

mistakes:
  uniaxial-law:
    say: The wall is stressed in two directions, so the strain includes Poisson's effect.
    replace: {sigma_l: E * epsilon / along}
  other-direction:
    say: Check which way the gauge points. The hoop and axial strains are very different.
    replace: {sigma_l: E * epsilon / (3 - along - nu * along)}
  poisson-added:
    say: Tension across the gauge shortens it, so that term is subtracted.
    replace: {nu: -nu}

examples:
  # 2 MPa gives 100 and 50 MPa, and so strains of 425 and 100 µε.
  - given: {metal: steel, direction: round the circumference, d: 500 mm, t: 5 mm, epsilon: 425 µstrain}
    expect: {p: 2 MPa}
  - given: {metal: steel, direction: along the axis, d: 500 mm, t: 5 mm, epsilon: 100 µstrain}
    expect: {p: 2 MPa}
