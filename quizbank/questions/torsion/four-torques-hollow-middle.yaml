format: 1
id: torsion/four-torques-hollow-middle
title: Four torques on a shaft with a hollow middle length
topics: [torsion/stress, torsion/design, torsion/hollow]
difficulty: 2

text: |
  A steel shaft ABCD runs at a steady speed in frictionless bearings. The middle length BC is a tube of outer
  diameter [[D_o]] and inner diameter [[D_i]]. The end lengths AB and CD are solid, and are to have one common diameter.

  Torques of [[T_A]] at A, [[T_B]] at B and [[T_D]] at D all act in the same sense.
  A torque of [[T_C]] at C acts in the opposite sense and balances them.

given:
  T_A: {from: 3, to: 9, step: 1, unit: kN*m}
  T_B: {from: 6, to: 16, step: 2, unit: kN*m}
  T_D: {from: 3, to: 9, step: 1, unit: kN*m}
  T_C: {formula: T_A + T_B + T_D, unit: kN*m}
  D_o: {from: 110, to: 150, step: 10, unit: mm}
  D_i: {from: 70, to: 110, step: 10, unit: mm}
  tau_allow: {from: 50, to: 80, step: 5, unit: MPa}

require:
  - 0.55 * D_o <= D_i <= 0.8 * D_o
  - 25 [MPa] <= tau_max <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: "0.9 [m]", outer: d, G: "80 [GPa]"}
    BC: {length: "0.7 [m]", outer: D_o, inner: D_i, G: "80 [GPa]"}
    CD: {length: "0.5 [m]", outer: d, G: "80 [GPa]"}
  torques: {A: T_A, B: T_B, C: -T_C, D: T_D}

steps:
  T_BC:
    say: Cut the shaft between B and C. The cut section must balance every torque on A's side of it.
    formula: T_A + T_B
    unit: kN*m
    verify: abs(model.torque.BC)
  J:
    say: Find the polar moment of the tube.
    formula: pi / 32 * (D_o^4 - D_i^4)
    unit: mm^4
  tau_max:
    say: The stress is largest at the outer surface.
    formula: T_BC * (D_o / 2) / J
    unit: MPa
    verify: model.stress.BC
  tau_min:
    say: It falls in proportion to radius, and is least at the bore.
    formula: tau_max * D_i / D_o
    unit: MPa
    verify: model.stress_min.BC
  T_solid:
    say: Similar cuts show that AB carries only the torque at A, and CD only the torque at D. A common diameter must suit the larger.
    formula: max(T_A, T_D)
    unit: kN*m
  d:
    say: For a solid section $\tau = 16T/(\pi d^3)$. Set this equal to the allowable stress.
    formula: cbrt(16 * T_solid / (pi * tau_allow))
    unit: mm
  tau_check: {formula: tau_allow, unit: MPa, hidden: true, verify: "max(model.stress.AB, model.stress.CD)"}

parts:
  tau_max: {ask: Find the largest shear stress in BC., answer: tau_max, marks: 2}
  tau_min: {ask: Find the least shear stress on a cross-section of BC., answer: tau_min}
  d:
    ask: Find the smallest common diameter of AB and CD if the shear stress in them must not exceed [[tau_allow]]. Do not round up to a stock size.
    answer: d
    marks: 2

mistakes:
  applied-torque:
    say: The torque applied at B is not the torque inside BC. Cut BC and balance everything on one side of the cut.
    replace: {T_BC: T_B}
  balancing-torque:
    say: The torque at C is shared between the lengths on its two sides. Only part of it passes through BC.
    replace: {T_BC: T_C}
  ignored-bore:
    say: BC is hollow, so its bore must come out of the polar moment.
    replace: {J: pi / 32 * D_o^4}
  sized-for-middle:
    say: That diameter suits the torque in BC. What do the solid lengths themselves carry?
    replace: {T_solid: T_BC}
  radius-given:
    say: That is the radius of the solid lengths.
    replace: {d: cbrt(2 * T_solid / (pi * tau_allow))}

examples:
  - name: L2
    given: {T_A: 6 kN*m, T_B: 14 kN*m, T_D: 6 kN*m, D_o: 120 mm, D_i: 90 mm, tau_allow: 65 MPa}
    expect: {tau_max: 86.2 MPa, tau_min: 64.7 MPa, d: 77.8 mm}
