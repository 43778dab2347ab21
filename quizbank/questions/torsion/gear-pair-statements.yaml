format: 1
id: torsion/gear-pair-statements
title: Statements about two shafts joined by gears
topics: [torsion/gears, torsion/power]
difficulty: 1

text: |
  An input shaft AB, [[d_1]] in diameter, carries a spur gear B with [[z_1]] teeth. This drives a spur gear C
  with [[z_2]] teeth on an output shaft CD, [[d_2]] in diameter. Power enters at A and leaves at D.
  Both shafts are solid and run at steady speeds. Neglect bending and all losses.

given:
  T_1: 50 N*m  # Never shown. It only lets the model run.
  z_1: {choose: [18, 20, 24, 30, 36, 40, 48, 60]}
  z_2: {choose: [18, 20, 24, 30, 36, 40, 48, 60, 72]}
  d_1: {from: 25, to: 45, step: 5, unit: mm}
  d_2: {from: 25, to: 45, step: 5, unit: mm}
  pace: {choose: [faster, more slowly]}
  power: {choose: [the same power as, more power than, less power than]}

require:
  - z_1 != z_2
  - abs(stresses - 1) > 0.1
  - z_2 > z_1 or stresses > 1 or pace == "faster" or power == "the same power as"

model:
  kind: shaft
  segments:
    AB: {length: "0.3 [m]", outer: d_1, G: "80 [GPa]"}
    CD: {length: "0.3 [m]", outer: d_2, G: "80 [GPa]"}
  gears: {BC: [z_1, z_2]}
  torques: {A: T_1, D: T_2}

notation: {torques: 'T_2/T_1', speeds: '\omega_2/\omega_1', stresses: '\tau_2/\tau_1'}

steps:
  # Named, so that the figure labels them with symbols.
  T_2: {formula: T_1 * z_2 / z_1, unit: N*m, hidden: true}
  torques:
    say: Call the input 1 and the output 2. One tooth force acts on both gears, whose radii are in proportion to their numbers of teeth.
    formula: z_2 / z_1
    verify: abs(model.torque.CD / model.torque.AB)
  speeds:
    say: Teeth pass the mesh at one rate on both gears, so speed goes the other way. The product $T\omega$, the power, is the same in both shafts.
    formula: z_1 / z_2
  stresses:
    say: The largest stress in a solid shaft is proportional to $T/d^3$.
    formula: z_2 / z_1 * (d_1 / d_2)^3
    verify: model.stress.CD / model.stress.AB

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    options:
      - text: The output shaft carries more torque than the input shaft.
        right: torques > 1
        say: The tooth force is the same on both gears. Compare its lever arms.
      - text: The output shaft turns [[pace]] than the input shaft.
        right: (pace == "faster" and speeds > 1) or (pace != "faster" and speeds < 1)
        say: Equal numbers of teeth pass the mesh on both gears in any time.
      - text: The output shaft carries [[power]] the input shaft.
        right: power == "the same power as"
        say: With no losses, can a pair of gears create or absorb energy?
      - text: The largest shear stress is higher in the output shaft than in the input shaft.
        right: stresses > 1
        say: Stress depends on the diameter as well as the torque. Compare $T/d^3$ for the two.

mistakes:
  ratio-inverted:
    say: The larger gear gives the tooth force the longer lever arm, and takes longer to turn once.
    replace: {torques: z_1 / z_2, speeds: z_2 / z_1, stresses: z_1 / z_2 * (d_1 / d_2)^3}
  diameters-ignored:
    say: The shaft with more torque need not have more stress. Compare $T/d^3$ for the two.
    replace: {stresses: z_2 / z_1}
