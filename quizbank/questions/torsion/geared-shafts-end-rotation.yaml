format: 1
id: torsion/geared-shafts-end-rotation
title: Rotation of the free end of two geared shafts
topics: [torsion/gears, torsion/twist]
difficulty: 3

text: |
  Two parallel solid steel shafts are joined by a pair of spur gears. Shaft AB is [[L_AB]] long and [[d_AB]] in
  diameter. Its gear B, of pitch radius [[r_B]], meshes with gear C, of pitch radius [[r_C]], on shaft CD.
  Shaft CD is [[L_CD]] long and [[d_CD]] in diameter, and is fixed at D.

  A torque of [[T]] is applied at A. The gears are rigid, and frictionless bearings prevent bending.
  Take $G = [[G]]$, and give every answer as a magnitude.

given:
  T: {from: 400, to: 1400, step: 100, unit: N*m}
  d_AB: {from: 36, to: 50, step: 2, unit: mm}
  d_CD: {from: 55, to: 75, step: 5, unit: mm}
  L_AB: {from: 0.8, to: 1.8, step: 0.2, unit: m}
  L_CD: {from: 0.6, to: 1.4, step: 0.2, unit: m}
  r_B: {from: 60, to: 100, step: 20, unit: mm}
  r_C: {from: 160, to: 280, step: 40, unit: mm}
  G: {choose: [77.2, 79, 80], unit: GPa}

require:
  - 25 [MPa] <= model.stress.AB <= 110 [MPa]
  - 25 [MPa] <= model.stress.CD <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L_AB, outer: d_AB, G: G}
    CD: {length: L_CD, outer: d_CD, G: G}
  gears: {BC: [r_B, r_C]}
  fixed: [D]
  torques: {A: T}

steps:
  T_CD:
    say: The same tooth force $T/r_B$ acts on both gears, so the torques are in the ratio of the radii.
    formula: T * r_C / r_B
    unit: N*m
    verify: abs(model.torque.CD)
  phi_C:
    say: Work outward from the wall. D cannot turn, so gear C turns through the twist of CD, which is $TL/GJ$ with $J = \pi d^4/32$.
    formula: 32 * T_CD * L_CD / (pi * G * d_CD^4)
    unit: rad
    verify: abs(model.rotation.C)
  phi_B:
    say: The pitch circles roll through equal arcs, so the smaller gear turns through the larger angle.
    formula: phi_C * r_C / r_B
    unit: rad
    verify: abs(model.rotation.B)
  theta_AB:
    say: Shaft AB also twists, under the applied torque.
    formula: 32 * T * L_AB / (pi * G * d_AB^4)
    unit: rad
    verify: abs(model.twist.AB)
  phi_A:
    say: A is carried round by gear B, and twists further in the same sense.
    formula: phi_B + theta_AB
    unit: deg
    verify: abs(model.rotation.A)

parts:
  T_CD: {ask: Find the torque in shaft CD., answer: T_CD, sign: ignore}
  phi_C: {ask: Find the rotation of gear C., answer: phi_C, sign: ignore}
  phi_B: {ask: Find the rotation of gear B., answer: phi_B, sign: ignore}
  phi_A: {ask: Find the rotation of end A., answer: phi_A, marks: 2, sign: ignore}

mistakes:
  torque-ratio-inverted:
    say: Both gears feel the same tooth force. Which gives it the longer lever arm?
    replace: {T_CD: T * r_B / r_C}
  same-torque:
    say: A mesh passes on the tooth force unchanged, but not the torque.
    replace: {T_CD: T}
  angle-ratio-inverted:
    say: The gears roll through equal arcs. Which of them must turn further?
    replace: {phi_B: phi_C * r_B / r_C}
  gear-held-still:
    say: That is only the twist of AB. Its end B turns as well.
    replace: {phi_A: theta_AB}
  twists-just-added:
    say: The twist of CD reaches AB through the gears, which change the angle.
    replace: {phi_A: phi_C + theta_AB}

examples:
  - name: L4
    given: {T: 1200 N*m, d_AB: 42 mm, d_CD: 60 mm, L_AB: 1.6 m, L_CD: 1.2 m, r_B: 80 mm, r_C: 240 mm, G: 77.2 GPa}
    expect: {T_CD: 3600 N*m, phi_C: 0.043981 rad, phi_B: 0.131942 rad, phi_A: 12.22 deg}
