format: 1
id: torsion/stresses-in-a-tube-statements
title: The stresses in a twisted tube
topics: [torsion/stress, torsion/assumptions, torsion/inclined-planes]
difficulty: 2

text: |
  A steel tube AB ($G = [[G]]$), [[L]] long, has diameters of [[D]] outside and [[d]] inside. It is fixed at A.
  A torque at B, the only load, causes a largest shear stress of [[tau]].

given:
  D: {choose: [40, 50, 60, 80, 100, 120], unit: mm}
  k: {choose: [0.4, 0.5, 0.6, 0.7, 0.75, 0.8]}
  d: {formula: k * D, unit: mm}
  L: 1 m
  G: 80 GPa
  tau: {from: 40, to: 120, step: 10, unit: MPa}
  # Whether each statement quotes the true value (1) or a common error (0).
  bore_ok: {choose: [0, 1]}
  lengthwise_ok: {choose: [0, 1]}
  tension_ok: {choose: [0, 1]}
  normal_ok: {choose: [0, 1]}
  said_bore: {formula: 'if(bore_ok == 1, k, k^2) * tau', unit: MPa}
  said_lengthwise: {formula: lengthwise_ok * tau, unit: MPa}
  said_tension: {formula: 'if(tension_ok == 1, 1, 0.5) * tau', unit: MPa}
  said_normal: {formula: (1 - normal_ok) * tau, unit: MPa}

require:
  - bore_ok + lengthwise_ok + tension_ok + normal_ok >= 1

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: d, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  T: {formula: tau * pi * (D^4 - d^4) / (16 * D), unit: N*m, hidden: true}
  tau_bore:
    say: Shear stress is proportional to the distance from the axis, even though there is no metal at the axis.
    formula: tau * d / D
    unit: MPa
    verify: model.stress_min.AB
  tau_long:
    say: An element would spin unless equal shear stresses acted on its lengthwise faces.
    formula: tau
    unit: MPa
    verify: model.stress.AB
  sigma_1:
    say: >-
      The cross-section carries no normal stress, so Mohr's circle is centred on the origin. The largest tension,
      at 45° to the axis, equals its radius.
    formula: tau
    unit: MPa

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    marks: 2
    options:
      - text: The shear stress on a cross-section at the bore is [[said_bore]].
        right: abs(said_bore - tau_bore) < 0.01 * tau
        say: The stress follows the strain, which comes from the arc that each point moves through.
      - text: The largest shear stress on a lengthwise plane that contains the axis is [[said_lengthwise]].
        right: abs(said_lengthwise - tau_long) < 0.01 * tau
        say: A small element must be in equilibrium of moments as well as of forces.
      - text: The largest tensile stress on any plane is [[said_tension]].
        right: abs(said_tension - sigma_1) < 0.01 * tau
        say: The stresses on inclined planes follow from Mohr's circle for pure shear.
      - text: The normal stress on a cross-section, at the outer surface, is [[said_normal]].
        right: normal_ok == 1
        say: A normal stress on the cross-section would need the tube to be stretched or bent.

mistakes:
  parabolic:
    say: Torsional stress does not follow the square of the radius. Start from the strain.
    replace: {tau_bore: tau * (d / D)^2}
  as-in-tension:
    say: The factor of two between normal and shear stress belongs to a bar in tension, not to pure shear.
    replace: {sigma_1: tau / 2}
  no-complement:
    say: Shear stress never acts on one plane alone.
    replace: {tau_long: 0 * tau}
