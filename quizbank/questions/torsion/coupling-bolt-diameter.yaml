format: 1
id: torsion/coupling-bolt-diameter
title: Bolts as strong as the shaft
topics: [torsion/coupling, torsion/design]
difficulty: 2

text: |
  A flanged coupling joins two solid steel shafts of diameter [[D]]. It has [[n]] fitted bolts on a pitch circle of
  diameter [[Dp]]. The allowable shear stress is [[tau]] in the shafts and [[q]] in the bolts.
  The bolts share the load equally, and friction between the flanges is neglected.

given:
  D: {from: 50, to: 150, step: 5, unit: mm}
  Dp: {from: 140, to: 450, step: 10, unit: mm}
  n: {choose: [4, 6, 8]}
  tau: {from: 40, to: 70, step: 5, unit: MPa}
  q: {from: 30, to: 60, step: 5, unit: MPa}

require:
  - 2.6 * D <= Dp <= 3.4 * D
  - q < tau
  - 10 [mm] <= d <= 0.3 * D

figure: {kind: coupling, shaft: D, pitch: Dp, bolt: d, bolts: n, torque: T}

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: D, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: T}
diagrams: false

steps:
  T:
    say: The shaft is at its limit when its surface reaches the allowable stress.
    formula: tau * pi * D^3 / 16
    unit: kN*m
    verify: T * tau / model.stress.AB
  F:
    say: Each bolt pushes along the pitch circle, so its lever arm is the pitch radius.
    formula: T / (n * Dp / 2)
    unit: kN
  d:
    say: A bolt is sheared across one section, where the flanges meet, so $F = q \pi d^2 / 4$.
    formula: sqrt(4 * F / (pi * q))
    unit: mm
    verify: sqrt(tau * D^3 / (2 * n * q * Dp))

parts:
  T: {ask: Find the largest torque that the shafts may carry., answer: T}
  d:
    ask: Find the smallest bolt diameter with which the coupling can carry that torque. Do not round up to a stock size.
    answer: d
    marks: 2

mistakes:
  pitch-diameter-as-arm:
    say: The lever arm of a bolt is the radius of the pitch circle, not its diameter.
    replace: {F: T / (n * Dp)}
  one-bolt:
    say: That puts the whole torque on one bolt. All [[n]] share it.
    replace: {F: T / (Dp / 2)}
  shaft-stress-in-bolts:
    say: That uses the allowable stress of the shafts. The bolts have their own.
    replace: {d: sqrt(4 * F / (pi * tau))}
  bending-modulus:
    say: $\pi D^3 / 32$ is the section modulus for bending. In torsion it is $\pi D^3 / 16$.
    replace: {T: tau * pi * D^3 / 32}

examples:
  # d² = 60 × 100³ / (2 × 6 × 50 × 300) = 333.3 mm²
  - given: {D: 100 mm, Dp: 300 mm, n: 6, tau: 60 MPa, q: 50 MPa}
    expect: {T: 11.78 kN*m, d: 18.26 mm}
