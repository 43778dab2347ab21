format: 1
id: torsion/two-bores-equal-twist
title: Power and lengths of a shaft with two bores
topics: [torsion/series, torsion/power, torsion/hollow]
difficulty: 3

text: |
  A steel shaft ABC is [[L]] long, with an outer diameter of [[D]] throughout. It is bored to a diameter of [[d_1]]
  from A to B, and to a diameter of [[d_2]] from B to C. Power enters at one end and leaves at the other, at [[N]].
  Neglect the stress concentration at B.

given:
  L: {from: 500, to: 1200, step: 100, unit: mm}
  D: {from: 50, to: 80, step: 5, unit: mm}
  d_1: {from: 20, to: 40, step: 5, unit: mm}
  d_2: {from: 35, to: 60, step: 5, unit: mm}
  N: {from: 100, to: 400, step: 50, unit: rpm}
  tau_allow: {from: 50, to: 90, step: 10, unit: MPa}

require:
  - d_1 <= 0.55 * D
  - 0.65 * D <= d_2 <= 0.85 * D

model:
  kind: shaft
  segments:
    AB: {length: L_AB, outer: D, inner: d_1, G: "80 [GPa]"}
    BC: {length: L_BC, outer: D, inner: d_2, G: "80 [GPa]"}
  torques: {A: -T, C: T}

steps:
  J_AB:
    say: The two lengths are in series, so they carry the same torque. Find the polar moment of each.
    formula: pi / 32 * (D^4 - d_1^4)
    unit: mm^4
  J_BC:
    say: The larger bore leaves the smaller polar moment.
    formula: pi / 32 * (D^4 - d_2^4)
    unit: mm^4
  T:
    say: With one torque and one outer radius, the length with the smaller $J$ reaches the allowable stress first.
    formula: tau_allow * J_BC / (D / 2)
    unit: N*m
    verify: T * tau_allow / max(model.stress.AB, model.stress.BC)
  P:
    say: Power is torque times angular speed.
    formula: 2 * pi * N * T
    unit: kW
  L_AB:
    say: Equal twists $TL/GJ$ under one torque need equal values of $L/J$. So the total length divides in proportion to $J$.
    formula: L * J_AB / (J_AB + J_BC)
    unit: mm
    verify: L_AB * model.twist.BC / model.twist.AB
  L_BC:
    say: The two lengths must add up to the whole.
    formula: L - L_AB
    unit: mm

parts:
  P:
    ask: Find the largest power that the shaft can transmit if the shear stress must not exceed [[tau_allow]].
    answer: P
    marks: 2
  L_AB: {ask: The step at B is placed so that AB and BC twist through equal angles. Find the length of AB., answer: L_AB, marks: 2}
  L_BC: {ask: "With B in that place, find the length of BC.", answer: L_BC}

mistakes:
  stronger-length:
    say: That brings AB to the allowable stress. Check the stress in BC under the same torque.
    replace: {T: tau_allow * J_AB / (D / 2)}
  no-two-pi:
    say: The speed counts revolutions. Power needs the angular speed in radians per second.
    replace: {P: N * T}
  lengths-swapped:
    say: To twist as much as the more flexible length, must the stiffer one be longer or shorter?
    replace: {L_AB: L * J_BC / (J_AB + J_BC)}
  equal-lengths:
    say: Equal lengths twist equally only if their sections are equally stiff.
    replace: {L_AB: L / 2}

examples:
  - name: S1
    given: {L: 600 mm, D: 50 mm, d_1: 25 mm, d_2: 35 mm, N: 150 rpm, tau_allow: 70 MPa}
    expect: {P: 20.41 kW, L_AB: 330.94 mm, L_BC: 269.06 mm}
    reject: {L_BC: 296.06 mm}
