format: 1
id: stress/stresses-on-an-inclined-plane
title: Stresses on an inclined plane
topics: [stress/transformation]
difficulty: 2

text: |
  A point in plane stress has $\sigma_x = [[sigma_x]]$, $\sigma_y = [[sigma_y]]$ and $\tau_{xy} = [[tau_xy]]$. Tension is
  positive, and a positive $\tau_{xy}$ acts upward on the right-hand face. The normal of an inclined plane is
  [[theta]] anticlockwise from the $x$ axis, so the plane itself is turned by that angle from the vertical.

given:
  sigma_x: {from: 40, to: 140, step: 10, unit: MPa}
  sigma_y: {choose: [-60, -50, -40, -30, -20, 20, 30], unit: MPa}
  tau_xy: {choose: [-50, -40, -30, -25, 25, 30, 40, 50], unit: MPa}
  theta: {choose: [20, 25, 30, 35, 40, 50, 55, 60], unit: deg}

require:
  - abs(sigma_n) >= 15 [MPa]
  - abs(tau_n) >= 15 [MPa]

model:
  kind: stress
  sigma_x: sigma_x
  sigma_y: sigma_y
  tau_xy: tau_xy
  planes: {N: theta}

notation: {tau_xy: '\tau_{xy}'}

steps:
  c:
    say: The mean normal stress is the centre of Mohr's circle.
    formula: (sigma_x + sigma_y) / 2
    unit: MPa
  h:
    say: The point X stands for the right-hand face. It lies half the difference to the right of the centre.
    formula: (sigma_x - sigma_y) / 2
    unit: MPa
  sigma_n:
    say: Turning the plane by $\theta$ turns its point on the circle by $2\theta$.
    formula: c + h * cos(2 * theta) + tau_xy * sin(2 * theta)
    unit: MPa
    verify: model.sigma.N
  tau_n:
    say: The shear stress is the other coordinate of that point, N.
    formula: tau_xy * cos(2 * theta) - h * sin(2 * theta)
    unit: MPa
    verify: model.tau.N

parts:
  sigma_n: {ask: 'Find the normal stress on the plane, with tension positive.'}
  tau_n: {ask: Find the magnitude of the shear stress on the plane., answer: abs(tau_n), sign: ignore}

mistakes:
  angle-not-doubled:
    say: The transformation uses twice the angle of the plane.
    replace: {theta: theta / 2}
  turned-clockwise:
    say: Check the sense of the angle and the sign of $\tau_{xy}$. One of them is reversed.
    replace: {theta: -theta}
  plane-for-normal:
    say: The angle runs from the $x$ axis to the plane's normal, not to the plane itself.
    replace: {theta: 'theta + 90 [deg]'}

examples:
  # 30 + 50 cos 60° + 40 sin 60°, and 40 cos 60° − 50 sin 60°.
  - given: {sigma_x: 80 MPa, sigma_y: -20 MPa, tau_xy: 40 MPa, theta: 30 deg}
    expect: {sigma_n: 89.64 MPa, tau_n: 23.3 MPa}
