format: 1
id: torsion/crank-stress
title: Stresses at the root of a crank
topics: [torsion/combined, torsion/stress]
difficulty: 3

text: |
  A solid steel rod of diameter [[d]] is bent at a right angle to form the horizontal crank ABC, which is built into a
  wall at C. The arm AB is [[a]] long and BC is [[b]] long. A force of [[W]] acts vertically downward at A.
  Consider the top of the rod at the wall, where the transverse shear force causes no stress.

given:
  d: {choose: [20, 25, 30, 35, 40, 45, 50], unit: mm}
  a: {from: 150, to: 400, step: 25, unit: mm}
  b: {from: 200, to: 500, step: 25, unit: mm}
  W: {from: 0.4, to: 4, step: 0.1, unit: kN}

require:
  - a != b
  - 0.5 * b <= a <= 1.3 * b
  - 40 [MPa] <= sigma_1 <= 200 [MPa]

figure: {kind: bracket, legs: {AB: a, BC: b}, load: W, diameter: d}

# The torsion of the leg BC alone.
model:
  kind: shaft
  segments:
    BC: {length: b, outer: d, G: "80 [GPa]"}
  fixed: [C]
  torques: {B: W * a}
diagrams: false

steps:
  T:
    say: The force is a distance $a$ = AB from the axis of BC, so it twists BC.
    formula: W * a
    unit: N*m
  M:
    say: It also bends BC like a cantilever, most at the wall, where its lever arm is $b$ = BC.
    formula: W * b
    unit: N*m
  tau:
    say: The torque causes shear all round the surface.
    formula: 16 * T / (pi * d^3)
    unit: MPa
    verify: model.stress.BC
  sigma:
    say: Bending stretches the top of the rod. This is the element there, seen from above with the wall to the left.
    formula: 32 * M / (pi * d^3)
    unit: MPa
    figure: {kind: element, sigma_x: sigma, tau: tau}
  tau_max:
    say: The largest shear stress is the radius of Mohr's circle for that element.
    formula: sqrt((sigma / 2)^2 + tau^2)
    unit: MPa
    verify: 16 * W * sqrt(a^2 + b^2) / (pi * d^3)
  sigma_1:
    say: The centre of the circle is at $\sigma / 2$, and the larger principal stress is one radius beyond it.
    formula: sigma / 2 + tau_max
    unit: MPa
    verify: 16 * W * (b + sqrt(a^2 + b^2)) / (pi * d^3)

parts:
  tau: {ask: Find the magnitude of the shear stress that the torque causes there., answer: tau, sign: ignore}
  tau_max: {ask: 'Find the largest shear stress at that point, on any plane.', answer: tau_max, marks: 2}
  sigma_1: {ask: Find the largest tensile principal stress at that point., answer: sigma_1}

mistakes:
  arms-swapped:
    say: The lever arms are swapped. AB is the arm of the torque in BC, and BC is the arm of its bending moment.
    replace: {T: W * b, M: W * a}
  polar-modulus-for-bending:
    say: Bending uses the section modulus $\pi d^3 / 32$, which is half the polar one.
    replace: {sigma: 16 * M / (pi * d^3)}
  sigma-not-halved:
    say: The radius of Mohr's circle has $\sigma / 2$ under the root, not $\sigma$.
    replace: {tau_max: sqrt(sigma^2 + tau^2)}

examples:
  # T = 300 N·m and M = 400 N·m, so the equivalent torque is 500 N·m; πd³/16 = 12,566 mm³.
  - given: {d: 40 mm, a: 300 mm, b: 400 mm, W: 1 kN}
    expect: {tau: 23.87 MPa, tau_max: 39.79 MPa, sigma_1: 71.62 MPa}
