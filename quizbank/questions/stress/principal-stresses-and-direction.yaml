format: 1
id: stress/principal-stresses-and-direction
title: Principal stresses and their direction
topics: [stress/principal, stress/transformation]
difficulty: 2

text: |
  A point in plane stress has $\sigma_x = [[sigma_x]]$, $\sigma_y = [[sigma_y]]$ and $\tau_{xy} = [[tau_xy]]$. Tension is
  positive, and a positive $\tau_{xy}$ acts upward on the right-hand face.

given:
  sigma_x: {choose: [-80, -60, -40, -20, 30, 50, 70, 90, 110, 130], unit: MPa}
  sigma_y: {choose: [-70, -50, -30, 20, 40, 60, 80, 100], unit: MPa}
  tau_xy: {choose: [-60, -50, -40, -30, -20, 20, 30, 40, 50, 60], unit: MPa}

require:
  - abs(sigma_1) >= 20 [MPa] and abs(sigma_2) >= 20 [MPa]
  - abs(h) >= 10 [MPa] and abs(c) >= 10 [MPa]

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  c: {say: Find the centre of Mohr's circle., formula: (sigma_x + sigma_y) / 2, unit: MPa}
  h: {say: 'The point X stands for the right-hand face. It lies this far to the right of the centre, or to the left if negative.', formula: (sigma_x - sigma_y) / 2, unit: MPa}
  R:
    say: The radius is the distance from the centre to X.
    formula: sqrt(h^2 + tau_xy^2)
    unit: MPa
    verify: model.tau_max
  sigma_1:
    say: The principal stresses are where the circle crosses the axis, since there the shear is zero.
    formula: c + R
    unit: MPa
    verify: model.sigma_1
  sigma_2: {say: The other is at the left-hand crossing., formula: c - R, unit: MPa, verify: model.sigma_2}
  theta_p:
    say: >-
      $\tan 2\theta = \tau_{xy}/h$ has two roots, 90° apart, one for each principal stress. To pick the right one,
      balance the $x$ forces on a wedge whose sloping face carries only $\sigma_1$:
      $\sigma_1 \cos\theta = \sigma_x \cos\theta + \tau_{xy} \sin\theta$.
    formula: atan((sigma_1 - sigma_x) / tau_xy)
    unit: deg
    verify: model.theta_p

parts:
  sigma_1: {ask: 'Find the algebraically larger principal stress in the plane, $\sigma_1$.'}
  sigma_2: {ask: 'Find the other principal stress in the plane, $\sigma_2$.'}
  theta_p: {ask: 'Find the angle from the $x$ axis to the direction of $\sigma_1$, between −90° and 90°, with anticlockwise positive.'}

mistakes:
  difference-not-halved:
    say: The radius uses half the difference of the normal stresses.
    replace: {h: 2 * h}
  angle-on-the-circle:
    say: That is the angle on Mohr's circle. The element turns through half of it.
    replace: {theta_p: 2 * theta_p}
  sense-reversed:
    say: Check the sense. With anticlockwise positive, the angle to $\sigma_1$ has the same sign as $\tau_{xy}$.
    replace: {theta_p: -theta_p}
  other-root:
    say: That is the direction of $\sigma_2$. The larger stress lies 90° from it.
    replace: {theta_p: 'theta_p - sign(theta_p) * 90 [deg]'}

examples:
  # A 3–4–5 triangle, with the centre at 20 MPa.
  - given: {sigma_x: 50 MPa, sigma_y: -10 MPa, tau_xy: 40 MPa}
    expect: {sigma_1: 70 MPa, sigma_2: -30 MPa, theta_p: 26.57 deg}
