format: 1
id: torsion/line-shaft-with-pulleys
title: Largest stress in a line shaft with four pulleys
topics: [torsion/power, torsion/stress]
difficulty: 2

text: |
  A solid steel line shaft, [[d]] in diameter, turns steadily at [[N]]. It carries four pulleys, in the order A, B, C, D.
  A motor drives pulley B. Machines take off [[P_A]] at A, [[P_C]] at C and [[P_D]] at D.
  Neglect bending and friction.

given:
  d: {from: 40, to: 70, step: 5, unit: mm}
  N: {choose: [200, 250, 300, 400, 500, 600], unit: rpm}
  P_A: {from: 10, to: 60, step: 5, unit: kW}
  P_C: {from: 5, to: 30, step: 5, unit: kW}
  P_D: {from: 5, to: 30, step: 5, unit: kW}

require:
  - 15 [MPa] <= tau_max <= 80 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: d, G: "80 [GPa]"}
    BC: {length: "1 [m]", outer: d, G: "80 [GPa]"}
    CD: {length: "1 [m]", outer: d, G: "80 [GPa]"}
  torques: {A: -T_A, B: T_B, C: -T_C, D: -T_D}

figure: {discs: [A, B, C, D]}

steps:
  # Named, so that the figure labels them with symbols.
  T_A: {formula: P_A / (2 * pi * N), unit: N*m, hidden: true}
  T_B: {formula: (P_A + P_C + P_D) / (2 * pi * N), unit: N*m, hidden: true}
  T_C: {formula: P_C / (2 * pi * N), unit: N*m, hidden: true}
  T_D: {formula: P_D / (2 * pi * N), unit: N*m, hidden: true}
  P_BC:
    say: The motor's power splits at B, and each length carries what is taken off beyond it. So AB carries $P_A$, CD carries $P_D$, and BC feeds both C and D.
    formula: P_C + P_D
    unit: kW
  P_max:
    say: The whole shaft turns at one speed, so the length with the most power has the most torque. CD always has less than BC.
    formula: max(P_A, P_BC)
    unit: kW
  T_max:
    say: Power is torque times angular speed.
    formula: P_max / (2 * pi * N)
    unit: N*m
  tau_max:
    say: The stress peaks at the surface of that length.
    formula: 16 * T_max / (pi * d^3)
    unit: MPa
    verify: max(model.stress.AB, model.stress.BC, model.stress.CD)

parts:
  tau_max: {ask: Find the largest shear stress in the shaft., answer: tau_max, marks: 2}

mistakes:
  motor-power:
    say: The motor's power divides at B and flows both ways, so no length carries all of it.
    replace: {P_max: P_A + P_BC}
  largest-machine:
    say: A length of shaft carries the power of every machine beyond it, not only the nearest.
    replace: {P_BC: "max(P_C, P_D)"}
  wrong-side:
    say: That is the stress on one side of the motor. Check the other side.
    replace: {P_max: "min(P_A, P_BC)"}
  no-two-pi:
    say: The speed counts revolutions. Power needs the angular speed in radians per second.
    replace: {T_max: P_max / N}
