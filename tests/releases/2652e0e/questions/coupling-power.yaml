format: 1
id: torsion/coupling-power
title: Power through a flanged coupling
topics: [torsion/coupling, torsion/power]
difficulty: 1

text: |
  The flanges of a coupling are joined by [[n]] fitted bolts of diameter [[d]], on a pitch circle of diameter [[Dp]].
  The coupling turns at [[N]], and the average shear stress in the bolts must not exceed [[q]].
  The bolts share the load equally, and friction between the flanges is neglected.

given:
  n: {choose: [4, 6, 8]}
  d: {choose: [10, 12, 16, 20, 24], unit: mm}
  Dp: {from: 120, to: 320, step: 10, unit: mm}
  q: {from: 30, to: 60, step: 5, unit: MPa}
  N: {choose: [120, 150, 200, 240, 300, 360, 480], unit: rpm}

require:
  - 10 * d <= Dp <= 18 * d

figure: {kind: coupling, pitch: Dp, bolt: d, bolts: n, torque: T}

steps:
  F:
    say: A bolt is sheared across one section, where the flanges meet.
    formula: q * pi * d^2 / 4
    unit: kN
  T:
    say: Every bolt pushes along the pitch circle, so each has the pitch radius as its lever arm.
    formula: n * F * Dp / 2
    unit: N*m
  P:
    say: Power is torque times angular speed.
    formula: 2 * pi * N * T
    unit: kW
    verify: n * (q * pi * d^2 / 4) * (pi * Dp * N)

parts:
  T: {ask: Find the largest torque that the bolts may carry., answer: T}
  P: {ask: Find the power that the coupling then transmits., answer: P}

mistakes:
  pitch-diameter-as-arm:
    say: The lever arm of a bolt is the radius of the pitch circle, not its diameter.
    replace: {T: n * F * Dp}
  one-bolt:
    say: That is the share of one bolt. There are [[n]].
    replace: {T: F * Dp / 2}
  no-two-pi:
    say: $N$ counts turns. The angular speed is $2 \pi N$.
    replace: {P: N * T}

examples:
  # Each bolt carries 50 × 314.16 = 15,708 N at 0.125 m, and 300 rpm is 31.416 rad/s.
  - given: {n: 6, d: 20 mm, Dp: 250 mm, q: 50 MPa, N: 300 rpm}
    expect: {T: 11781 N*m, P: 370.1 kW}
