format: 1
id: torsion/polar-modulus-of-a-tube
title: Polar modulus of a tube
topics: [torsion/stress, torsion/hollow]
difficulty: 1

text: |
  A round tube has an outer diameter of [[D]] and a wall thickness of [[t]].

given:
  D: {from: 40, to: 160, step: 2, unit: mm}
  t: {from: 4, to: 30, step: 1, unit: mm}

require:
  - 0.1 * D <= t <= 0.25 * D

figure: {kind: section, outer: D, inner: d}

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: D, inner: D - 2 * t, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: "100 [N*m]"}
diagrams: false

steps:
  d:
    say: A diameter crosses the wall twice.
    formula: D - 2 * t
    unit: mm
  J:
    say: Take the bore's polar moment away from that of the full circle.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  Z_p:
    say: The polar modulus is $J$ over the outer radius. It is the torque carried per unit of peak shear stress.
    formula: J / (D / 2)
    unit: cm^3
    verify: model.torque.AB / model.stress.AB

parts:
  Z_p: {ask: Find its polar section modulus., answer: Z_p}

mistakes:
  one-wall:
    say: Check the bore. There is a wall on each side of it.
    replace: {d: D - t}
  subtracted-moduli:
    say: Polar moments can be subtracted, but polar moduli cannot, because they refer to different radii.
    replace: {Z_p: pi / 16 * (D^3 - d^3)}
  bending-modulus:
    say: That is the section modulus for bending. Use the polar moment and the outer radius.
    replace: {Z_p: J / D}
