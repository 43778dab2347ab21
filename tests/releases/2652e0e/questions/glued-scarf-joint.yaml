format: 1
id: stress/glued-scarf-joint
title: The load that a sloping glued joint can carry
topics: [stress/transformation]
difficulty: 2

text: |
  Two timber bars of [[b]] by [[h]] section are glued end to end on a sloping plane, whose normal is at [[theta]] to
  their axis. The glue can safely carry [[sigma_a]] in tension and [[tau_a]] in shear, each limit applying by itself.
  The timber is stronger than the glue. The figure shows an element at the joint, with $x$ along the bars.

given:
  b: {choose: [40, 50, 60, 75], unit: mm}
  h: {choose: [80, 100, 120, 150], unit: mm}
  theta: {choose: [20, 25, 30, 35, 55, 60, 65], unit: deg}
  sigma_a: {from: 1.2, to: 2.4, step: 0.2, unit: MPa}
  tau_a: {from: 0.9, to: 1.7, step: 0.2, unit: MPa}

model:
  kind: stress
  sigma_x: sigma
  planes: {N: theta}

steps:
  s_t:
    say: An axial stress $\sigma$ puts $\sigma \cos^2\theta$ across the joint. Find the axial stress that uses up the limit in tension.
    formula: sigma_a / cos(theta)^2
    unit: MPa
    verify: sigma_a * sigma / model.sigma.N
  s_s:
    say: It also puts $\sigma \sin\theta \cos\theta$ along the joint. Do the same for shear.
    formula: tau_a / (sin(theta) * cos(theta))
    unit: MPa
    verify: -tau_a * sigma / model.tau.N
  sigma: {say: 'Both limits must be kept, so the smaller governs.', formula: 'min(s_t, s_s)', unit: MPa}
  P: {say: 'The axial stress acts on the cross-section of a bar, not on the sloping joint.', formula: sigma * b * h, unit: kN}

parts:
  P: {ask: Find the largest safe axial pull., marks: 2}

mistakes:
  larger-limit:
    say: At that load the glue is already past its other limit.
    replace: {sigma: 'max(s_t, s_s)'}
  plane-for-normal:
    say: The angle given is between the axis and the joint's normal, not the joint itself.
    replace: {s_t: sigma_a / sin(theta)^2}
  area-not-enlarged:
    say: The sloping joint is larger than the cross-section by $1/\cos\theta$. Resolve the force and enlarge the area.
    replace: {s_t: sigma_a / cos(theta), s_s: tau_a / sin(theta)}

examples:
  # Tension allows 2.4 MPa and shear 3.0 MPa, on 5,000 mm².
  - given: {b: 50 mm, h: 100 mm, theta: 30 deg, sigma_a: 1.8 MPa, tau_a: 1.3 MPa}
    expect: {P: 12 kN}
