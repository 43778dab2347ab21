format: 1
id: stress/strain-in-plane-strain
title: Hooke's law in plane strain
topics: [stress/hookes-law]
difficulty: 2

text: |
  A long body of [[metal]] ($E = [[E]]$, $\nu = [[nu]]$) is held so that it cannot strain along its length, the $z$ axis.
  At one point $\sigma_x = [[sigma_x]]$ and $\sigma_y = [[sigma_y]]$, with tension positive.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33}
      - {metal: bronze, E: 110 GPa, nu: 0.34}
  sigma_x: {from: 60, to: 160, step: 5, unit: MPa}
  sigma_y: {choose: [-40, -30, -20, 30, 40, 50, 60, 70], unit: MPa}

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, epsilon_z: 0, E: E, nu: nu}
diagrams: false

steps:
  sigma_z:
    say: Plane strain is not plane stress. Setting $\varepsilon_z = 0$ in Hooke's law gives the stress that holds the length.
    formula: nu * (sigma_x + sigma_y)
    unit: MPa
    verify: model.sigma_z
  epsilon_x:
    say: Both of the other stresses act on the $x$ direction by Poisson's effect.
    formula: (sigma_x - nu * (sigma_y + sigma_z)) / E
    unit: µstrain
    verify: model.epsilon_x

parts:
  epsilon_x: {ask: 'Find $\varepsilon_x$ in microstrain (1 µε is a strain of $10^{-6}$).', marks: 2}

mistakes:
  plane-stress:
    say: That takes $\sigma_z$ as zero. It is the strain along $z$ that is zero, and a stress is needed to keep it so.
    replace: {sigma_z: 0}
  uniaxial-law:
    say: The other two stresses change this strain as well.
    replace: {epsilon_x: sigma_x / E}
  restraint-reversed:
    say: The body tries to shorten along $z$, so the restraint puts it in tension.
    replace: {sigma_z: -sigma_z}

examples:
  # σz = 45 MPa, and (100 − 28.5) / 200,000.
  - given: {metal: steel, sigma_x: 100 MPa, sigma_y: 50 MPa}
    expect: {epsilon_x: 357.5 µstrain}
