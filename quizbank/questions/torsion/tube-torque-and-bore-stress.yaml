format: 1
id: torsion/tube-torque-and-bore-stress
title: Allowable torque of a tube, and the stress at its bore
topics: [torsion/stress, torsion/hollow]
difficulty: 1

text: |
  A hollow steel shaft AB, [[L]] long, has an outer diameter of [[D]] and an inner diameter of [[d]].
  It is fixed at A and twisted by a torque at B. The shear stress must nowhere exceed [[tau_allow]].

given:
  D: {from: 40, to: 120, step: 5, unit: mm}
  d: {from: 20, to: 80, step: 5, unit: mm}
  L: {from: 1, to: 2.5, step: 0.25, unit: m}
  tau_allow: {from: 50, to: 120, step: 5, unit: MPa}
red_herrings: [L]

require:
  - 0.5 * D <= d <= 0.85 * D

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: d, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: T}

steps:
  J:
    say: The polar moment of a tube is that of the full circle less that of the bore.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  T:
    say: Stress grows in proportion to radius, so the outer surface reaches the limit first. The length affects the twist, but not the stress.
    formula: tau_allow * J / (D / 2)
    unit: N*m
    verify: T * tau_allow / model.stress.AB
  tau_min:
    say: By the same proportion, the stress is least where the material is nearest the axis, at the bore.
    formula: tau_allow * d / D
    unit: MPa
    verify: model.stress_min.AB

parts:
  T: {ask: Find the largest torque that may be applied., answer: T}
  tau_min: {ask: "Under that torque, find the least shear stress on a cross-section.", answer: tau_min}

mistakes:
  ignored-bore:
    say: That is the torque for a solid shaft. The bore removes part of the polar moment.
    replace: {J: pi / 32 * D^4}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi / 64 * (D^4 - d^4)}
  limit-at-bore:
    say: That lets the bore reach the allowable stress. Is the bore the most stressed place?
    replace: {T: tau_allow * J / (d / 2)}
  stress-squared:
    say: Shear strain, and so shear stress, varies with the radius itself, not with its square.
    replace: {tau_min: tau_allow * (d / D)^2}

examples:
  - name: L1
    given: {D: 60 mm, d: 40 mm, L: 1.5 m, tau_allow: 120 MPa}
    expect: {T: 4084.07 N*m, tau_min: 80 MPa}
