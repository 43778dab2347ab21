format: 1
id: torsion/twisted-cantilever-statements
title: Twist and energy of a cantilever
topics: [torsion/energy, torsion/twist]
difficulty: 2

text: |
  A uniform round shaft AB, [[L]] long, is fixed at A. Its torsional rigidity is $GJ = [[GJ]]$.
  A torque of [[T]] is applied gradually at the free end B, and the shaft stays elastic.

given:
  L: {from: 2, to: 8, step: 0.5, unit: m}
  T: {from: 40, to: 200, step: 10, unit: kN*m}
  GJ: {choose: [20000, 25000, 40000, 50000, 80000, 100000], unit: kN*m^2}
  # Each statement quotes the true value times one of these factors.
  f_end: {choose: [1, 0.5]}
  f_energy: {choose: [1, 2]}
  f_middle: {choose: [1, 2]}
  f_torque: {choose: [1, 0.5]}
  said_end: {formula: f_end * T * L / GJ, unit: rad, sigfigs: 3}
  said_energy: {formula: f_energy * T^2 * L / (2 * GJ), unit: kN*m, sigfigs: 3}
  said_middle: {formula: f_middle * T * L / (2 * GJ), unit: rad, sigfigs: 3}
  said_torque: {formula: f_torque * T, unit: kN*m}

require:
  - 0.001 [1/m] <= T / GJ <= 0.006 [1/m]
  - f_end == 1 or f_energy == 1 or f_middle == 1 or f_torque == 1

model:
  kind: shaft
  segments:
    AB: {length: L, rigidity: GJ}
  fixed: [A]
  torques: {B: T}

steps:
  T_mid:
    say: Cut the shaft anywhere. The only load beyond the cut is at B, so the internal torque is the same all along.
    formula: T
    unit: kN*m
    verify: model.torque.AB
  theta_B:
    say: Constant torque and constant rigidity give a uniform rate of twist.
    formula: T * L / GJ
    unit: rad
    verify: model.rotation.B
  theta_mid:
    say: The rotation therefore grows linearly from zero at the wall.
    formula: theta_B / 2
    unit: rad
  U:
    say: The torque rises in step with the twist, so its work is the area of a triangle.
    formula: T * theta_B / 2
    unit: kN*m
    verify: model.energy

parts:
  statements:
    type: multi
    ask: Which of these statements are true, allowing for rounding?
    marks: 2
    options:
      - text: End B turns through [[said_end]].
        right: abs(said_end / theta_B - 1) < 0.01
        say: The whole length twists, and all of it under the same torque.
      - text: The strain energy stored is [[said_energy]].
        right: abs(said_energy / U - 1) < 0.01
        say: The energy is the area under the graph of torque against twist.
      - text: The section at mid-length turns through [[said_middle]].
        right: abs(said_middle / theta_mid - 1) < 0.01
        say: A section's rotation comes only from the length between it and the wall.
      - text: The internal torque at mid-length is [[said_torque]].
        right: abs(said_torque / T_mid - 1) < 0.01
        say: The internal torque balances all the loads on one side of a cut.

mistakes:
  no-half:
    say: The torque builds up from zero, so its work is less than the final torque times the twist.
    replace: {U: T * theta_B}
  rigid-rotation:
    say: The shaft does not turn as a rigid body. The wall holds A still.
    replace: {theta_mid: theta_B}

examples:
  - name: X5
    given: {L: 5 m, T: 100 kN*m, GJ: 50000 kN*m^2, f_end: 1, f_energy: 2, f_middle: 2, f_torque: 0.5}
    expect: {statements: A}
    reject: {statements: A;B}
