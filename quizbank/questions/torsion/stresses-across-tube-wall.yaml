format: 1
id: torsion/stresses-across-tube-wall
title: Shear stress across the wall of a tube
topics: [torsion/stress, torsion/hollow]
difficulty: 1

text: |
  A round steel tube AB has an outer diameter of [[D]] and a wall thickness of [[t]]. It is fixed at A, and a torque of [[T]] acts at B.
  Do not use the thin-wall approximation.

given:
  D: {from: 20, to: 40, step: 2, unit: mm}
  t: {from: 2, to: 5, step: 0.5, unit: mm}
  T: {from: 40, to: 400, step: 5, unit: N*m}

require:
  - 0.08 * D <= t <= 0.2 * D
  - 25 [MPa] <= tau_max <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: "0.3 [m]", outer: D, inner: d, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: T}

steps:
  d:
    say: A diameter crosses the wall twice.
    formula: D - 2 * t
    unit: mm
  J:
    say: Take the polar moment of the bore from that of the full circle.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  tau_max:
    say: Shear stress is proportional to the distance from the axis, so it is largest at the outer surface.
    formula: T * (D / 2) / J
    unit: MPa
    verify: model.stress.AB
  tau_min:
    say: It is least at the inner surface. It is not zero there, because the bore lies away from the axis.
    formula: T * (d / 2) / J
    unit: MPa
    verify: model.stress_min.AB

parts:
  tau_max: {ask: Find the largest shear stress on a cross-section., answer: tau_max}
  tau_min: {ask: Find the least shear stress on a cross-section., answer: tau_min}

mistakes:
  one-wall:
    say: Check the inner diameter. How many times does a diameter cross the wall?
    replace: {d: D - t}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi / 64 * (D^4 - d^4)}
  ignored-bore:
    say: That uses the polar moment of a solid bar.
    replace: {J: pi / 32 * D^4}

examples:
  - name: G1
    given: {D: 20 mm, t: 2 mm, T: 92.7 N*m}
    expect: {tau_max: 100 MPa, tau_min: 80 MPa}
