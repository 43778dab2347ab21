format: 1
id: torsion/torque-capacity-from-wall-thickness
title: Torque capacity of a thick-walled shaft
topics: [torsion/stress, torsion/hollow]
difficulty: 1

text: |
  A hollow alloy-steel shaft AB has an outer diameter of [[D]] and a wall thickness of [[t]].
  It is fixed at A and twisted at B, and its allowable shear stress is [[tau_allow]].

given:
  D: {from: 70, to: 160, step: 5, unit: mm}
  t: {from: 10, to: 35, step: 2.5, unit: mm}
  tau_allow: {from: 70, to: 140, step: 5, unit: MPa}

require:
  - 0.1 * D <= t <= 0.25 * D

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: D, inner: D - 2 * t, G: "80 [GPa]"}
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
  T:
    say: The outer surface is the most stressed, so put the allowable stress there in $T/J = \tau/r$.
    formula: tau_allow * J / (D / 2)
    unit: kN*m
    verify: T * tau_allow / model.stress.AB

parts:
  T: {ask: What is the largest torque that it can carry?, answer: T, deliver: choice}

mistakes:
  one-wall:
    say: Check the inner diameter. How many times does a diameter cross the wall?
    replace: {d: D - t}
  diameter-for-radius:
    say: In $T/J = \tau/r$, $r$ is a radius, and $J$ is the polar moment, twice the $I$ of bending. Check both.
    replace: {T: tau_allow * J / D}
  limit-at-bore:
    say: That lets the bore reach the allowable stress, which overloads the material outside it.
    replace: {T: tau_allow * J / (d / 2)}

examples:
  - name: G4
    given: {D: 100 mm, t: 25 mm, tau_allow: 125 MPa}
    expect: {T: 23 kN*m}
