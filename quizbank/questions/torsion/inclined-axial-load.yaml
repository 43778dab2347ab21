format: 1
id: torsion/inclined-axial-load
title: Stresses on an inclined plane in a tie bar
topics: [torsion/inclined-planes]
difficulty: 1

text: |
  A round steel bar of diameter [[d]] carries an axial pull of [[P]]. The figure shows an element of the bar, with the
  axis horizontal. A plane through it makes an angle of [[theta]] with the cross-section.

given:
  d: {choose: [12, 16, 20, 25, 28, 32, 36, 40], unit: mm}
  P: {from: 10, to: 200, step: 5, unit: kN}
  theta: {choose: [15, 20, 25, 30, 35, 40, 50, 55, 60, 65], unit: deg}

require:
  - 40 [MPa] <= sigma <= 180 [MPa]

figure: {kind: element, sigma_x: sigma, plane: theta}

notation: {sigma_n: '\sigma_\theta', tau_n: '\tau_\theta'}

steps:
  A:
    say: Start with the area of the cross-section.
    formula: pi * d^2 / 4
    unit: mm^2
  sigma:
    say: The pull spreads evenly over it.
    formula: P / A
    unit: MPa
  sigma_n:
    say: The component $P \cos\theta$ acts square to the plane, whose area is $A / \cos\theta$.
    formula: sigma * cos(theta)^2
    unit: MPa
    verify: sigma / 2 * (1 + cos(2 * theta))
  tau_n:
    say: The component $P \sin\theta$ acts along the same area.
    formula: sigma * sin(theta) * cos(theta)
    unit: MPa
    verify: sigma / 2 * sin(2 * theta)
    figure: {kind: element, sigma_x: sigma, plane: theta, sigma_plane: sigma_n, tau_plane: -tau_n}

parts:
  sigma_n: {ask: Find the normal stress on the inclined plane., answer: sigma_n}
  tau_n: {ask: Find the magnitude of the shear stress on that plane., answer: tau_n, sign: ignore}

mistakes:
  area-not-enlarged:
    say: That resolves the force but keeps the area $A$. The inclined plane is larger, with area $A / \cos\theta$.
    replace: {sigma_n: sigma * cos(theta), tau_n: sigma * sin(theta)}
  angle-from-axis:
    say: That measures the angle from the axis. It is given from the cross-section.
    replace: {sigma_n: sigma * sin(theta)^2}
  shear-not-halved:
    say: With the double angle, the shear stress is $(\sigma / 2) \sin 2\theta$. The half is missing.
    replace: {tau_n: sigma * sin(2 * theta)}

examples:
  # A = 314.16 mm², so σ = 159.15 MPa; cos²30° = 0.75 and sin 30° cos 30° = 0.433.
  - given: {d: 20 mm, P: 50 kN, theta: 30 deg}
    expect: {sigma_n: 119.4 MPa, tau_n: 68.92 MPa}
