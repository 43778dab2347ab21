format: 1
id: torsion/gear-train-power-limit
title: Power limit of a two-stage reduction gear
topics: [torsion/gears, torsion/power, torsion/design]
difficulty: 3

text: |
  A motor at A turns at [[f]] (revolutions per second) and drives a machine at F through three solid steel shafts.
  Their diameters are [[d_AB]] for AB, [[d_CD]] for CD and [[d_EF]] for EF.
  Gear B, on AB, drives gear C, on CD. Gear D, also on CD, drives gear E, on EF.
  Gears B and D each have a pitch radius of [[r_1]],
  and gears C and E each have a pitch radius of [[r_2]].

  The shear stress in a shaft must not exceed [[tau_allow]]. Neglect bending and all losses.

given:
  f: {from: 12, to: 48, step: 4, unit: Hz}
  d_AB: {from: 14, to: 20, step: 2, unit: mm}
  d_CD: {from: 20, to: 26, step: 2, unit: mm}
  d_EF: {from: 28, to: 36, step: 2, unit: mm}
  r_1: {choose: [50, 60], unit: mm}
  r_2: {from: 120, to: 160, step: 10, unit: mm}
  tau_allow: {from: 50, to: 90, step: 5, unit: MPa}

require:
  - d_AB < d_CD
  - max(P_AB, P_CD, P_EF) <= 2.5 * P

model:
  kind: shaft
  segments:
    AB: {length: "0.3 [m]", outer: d_AB, G: "80 [GPa]"}
    CD: {length: "0.3 [m]", outer: d_CD, G: "80 [GPa]"}
    EF: {length: "0.3 [m]", outer: d_EF, G: "80 [GPa]"}
  gears: {BC: [r_1, r_2], DE: [r_1, r_2]}
  torques: {A: T_in, F: -T_out}

steps:
  # Named, so that the figure labels them with symbols.
  T_in: {formula: P / (2 * pi * f), unit: N*m, hidden: true}
  T_out: {formula: P / (2 * pi * f_EF), unit: N*m, hidden: true}
  f_CD:
    say: The pitch circles move at one speed, so the larger gear turns more slowly.
    formula: f * r_1 / r_2
    unit: Hz
  f_EF:
    say: The second mesh reduces the speed again.
    formula: f_CD * r_1 / r_2
    unit: Hz
  T_AB:
    say: A solid shaft reaches the allowable stress under the torque $\tau \pi d^3/16$. Start with AB.
    formula: tau_allow * pi * d_AB^3 / 16
    unit: N*m
  T_CD:
    say: Do the same for CD.
    formula: tau_allow * pi * d_CD^3 / 16
    unit: N*m
  T_EF:
    say: And for EF.
    formula: tau_allow * pi * d_EF^3 / 16
    unit: N*m
  P_AB:
    say: The power that a shaft can carry is its allowable torque times its own angular speed.
    formula: 2 * pi * f * T_AB
    unit: kW
    verify: P * tau_allow / model.stress.AB
  P_CD:
    say: CD can take more torque, but turns more slowly.
    formula: 2 * pi * f_CD * T_CD
    unit: kW
    verify: P * tau_allow / model.stress.CD
  P_EF:
    say: EF is the thickest shaft and the slowest.
    formula: 2 * pi * f_EF * T_EF
    unit: kW
    verify: P * tau_allow / model.stress.EF
  P:
    say: With no losses, the same power passes through all three, so the least capacity is the limit.
    formula: min(P_AB, P_CD, P_EF)
    unit: kW

parts:
  P_AB: {ask: Find the largest power that shaft AB can carry at its own speed., answer: P_AB}
  P_CD: {ask: Find the largest power that shaft CD can carry at its own speed., answer: P_CD}
  P_EF: {ask: Find the largest power that shaft EF can carry at its own speed., answer: P_EF}
  P: {ask: Find the largest power that the whole drive can transmit., answer: P}

mistakes:
  motor-speed-throughout:
    say: Only AB turns at the speed of the motor. Each mesh changes the speed.
    replace: {f_CD: f, f_EF: f}
  speed-ratio-inverted:
    say: When a small gear drives a large one, does the speed rise or fall?
    replace: {f_CD: f * r_2 / r_1, f_EF: f_CD * r_2 / r_1}
  no-two-pi:
    say: Hertz count revolutions. Power needs the angular speed in radians per second.
    replace: {P_AB: f * T_AB, P_CD: f_CD * T_CD, P_EF: f_EF * T_EF}
  capacities-added:
    say: The shafts do not share the power. All of it passes through each in turn.
    replace: {P: P_AB + P_CD + P_EF}

examples:
  - name: L5
    given: {f: 24 Hz, d_AB: 16 mm, d_CD: 20 mm, d_EF: 28 mm, r_1: 60 mm, r_2: 150 mm, tau_allow: 75 MPa}
    expect: {P_AB: 9.10 kW, P_CD: 7.11 kW, P_EF: 7.80 kW, P: 7.11 kW}
