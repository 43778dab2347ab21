format: 1
id: torsion/inclined-pure-shear
title: Stresses on an inclined plane in a twisted shaft
topics: [torsion/inclined-planes, torsion/stress]
difficulty: 2

text: |
  A solid steel shaft of diameter [[d]] carries a torque of [[T]]. The figure shows an element of its surface, with the
  axis of the shaft horizontal. A plane through the element is turned [[theta]] [[sense]] from the cross-section.

given:
  d: {from: 30, to: 80, step: 5, unit: mm}
  T: {from: 0.2, to: 8, step: 0.1, unit: kN*m}
  theta: {choose: [10, 15, 20, 25, 35, 40, 50, 55, 65, 70], unit: deg}
  direction:
    rows:
      - {sense: anticlockwise, s: 1}
      - {sense: clockwise, s: -1}

require:
  - 25 [MPa] <= tau <= 110 [MPa]

figure: {kind: element, tau: tau, plane: s * theta}

notation: {sigma_n: '\sigma_\alpha', tau_n: '\tau_\alpha'}

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: d, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: T}
diagrams: false

steps:
  tau:
    say: The surface is in pure shear, with equal stresses on the cross-section and on the lengthwise plane.
    formula: 16 * T / (pi * d^3)
    unit: MPa
    verify: model.stress.AB
  alpha:
    say: Count the angle of the plane as positive anticlockwise.
    formula: if(s > 0, theta, -theta)
    unit: deg
  sigma_n:
    say: >-
      Cut the element along the plane and balance the forces square to the cut. Each of the two sheared faces
      contributes $\tau \sin\alpha \cos\alpha$ for each unit of the cut's area.
    formula: tau * sin(2 * alpha)
    unit: MPa
    # Pure shear is tension τ on the plane at +45° with compression τ on the plane at −45°.
    verify: tau * cos(alpha - 45 [deg])^2 - tau * sin(alpha - 45 [deg])^2
  tau_n:
    say: Along the cut the two faces oppose each other, which leaves $\tau (\cos^2\alpha - \sin^2\alpha)$.
    formula: tau * cos(2 * alpha)
    unit: MPa
    verify: -2 * tau * sin(alpha - 45 [deg]) * cos(alpha - 45 [deg])
    figure: {kind: element, tau: tau, plane: alpha, sigma_plane: sigma_n, tau_plane: tau_n}

parts:
  tau: {ask: Find the magnitude $\tau$ of the shear stress on the faces of the element., answer: tau, sign: ignore}
  sigma_n: {ask: 'Find the normal stress on the inclined plane, with tension positive.', answer: sigma_n}
  tau_n: {ask: Find the magnitude of the shear stress on that plane., answer: abs(tau_n), sign: ignore}

mistakes:
  angle-not-doubled:
    say: The angle is doubled in both formulas, since the area and the direction of a force each bring in a factor.
    replace: {sigma_n: tau * sin(alpha), tau_n: tau * cos(alpha)}
  sine-for-cosine:
    say: Sine and cosine are swapped. At $\alpha = 0$ the plane is the cross-section, which carries shear alone.
    replace: {sigma_n: tau * cos(2 * alpha), tau_n: tau * sin(2 * alpha)}
  wrong-diagonal:
    say: Check the sign. The element is stretched along the diagonal whose corners the arrows point toward.
    replace: {alpha: -alpha}
  bending-modulus:
    say: $\pi d^3 / 32$ is the section modulus for bending. In torsion it is $\pi d^3 / 16$.
    replace: {tau: 32 * T / (pi * d^3)}

examples:
  # πd³/16 = 24,544 mm³; sin 30° = 0.5 and cos 30° = 0.866.
  - given: {d: 50 mm, T: 2 kN*m, theta: 15 deg, sense: anticlockwise}
    expect: {tau: 81.49 MPa, sigma_n: 40.74 MPa, tau_n: 70.57 MPa}
  - given: {d: 50 mm, T: 2 kN*m, theta: 15 deg, sense: clockwise}
    expect: {sigma_n: -40.74 MPa}
    reject: {sigma_n: 40.74 MPa}
