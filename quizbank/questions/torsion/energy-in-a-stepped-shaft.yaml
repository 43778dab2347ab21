format: 1
id: torsion/energy-in-a-stepped-shaft
title: Strain energy of a stepped shaft with two torques
topics: [torsion/energy, torsion/series]
difficulty: 3

text: |
  A solid stepped steel shaft ABC ($G = [[G]]$) is fixed at A and free at C. AB is [[L1]] long and [[d1]] in
  diameter. BC is [[L2]] long and [[d2]] in diameter. Torques of [[T_B]] at B and [[T_C]] at C act in [[senses]].

given:
  d1: {from: 50, to: 80, step: 5, unit: mm}
  d2: {from: 30, to: 60, step: 5, unit: mm}
  L1: {from: 0.6, to: 1.6, step: 0.2, unit: m}
  L2: {from: 0.4, to: 1.2, step: 0.2, unit: m}
  T_B: {from: 1000, to: 5000, step: 250, unit: N*m}
  T_C: {from: 400, to: 2000, step: 100, unit: N*m}
  loading:
    rows:
      - {senses: the same sense, s: 1}
      - {senses: opposite senses, s: -1}
  G: 80 GPa

require:
  - d2 < d1
  - T_B > T_C
  - max(model.stress.AB, model.stress.BC) <= 110 [MPa]
  - 0.2 <= U_AB / U <= 0.85

model:
  kind: shaft
  segments:
    AB: {length: L1, outer: d1, G: G}
    BC: {length: L2, outer: d2, G: G}
  fixed: [A]
  torques: {B: T_B, C: s * T_C}

steps:
  T_AB:
    say: Cut AB and look towards the free end. Both torques lie beyond the cut, and they act in [[senses]].
    formula: if(s == 1, T_B + T_C, T_B - T_C)
    unit: N*m
    verify: model.torque.AB
  J1:
    say: Each length has its own polar moment. For AB,
    formula: pi * d1^4 / 32
    unit: mm^4
  J2:
    say: For BC,
    formula: pi * d2^4 / 32
    unit: mm^4
  U_AB:
    say: A uniform length stores half its internal torque times its own twist.
    formula: T_AB^2 * L1 / (2 * G * J1)
    unit: J
  U_BC:
    say: BC carries only the torque at C.
    formula: T_C^2 * L2 / (2 * G * J2)
    unit: J
  U:
    say: Energy is never negative, so the two add whichever way each length twists.
    formula: U_AB + U_BC
    unit: J
    verify: model.energy

parts:
  U: {ask: Find the strain energy stored in the whole shaft., answer: U, marks: 2}

mistakes:
  applied-torque:
    say: AB does not carry only the torque at B. Cut it, and balance everything beyond the cut.
    replace: {T_AB: T_B}
  added-energies:
    say: The energies of two loads on one length cannot be added. Combine the torques before squaring.
    replace: {U_AB: (T_B^2 + T_C^2) * L1 / (2 * G * J1)}
  wrong-sense:
    say: Check whether the two torques help or oppose each other in AB.
    replace: {T_AB: T_B - s * T_C}
  no-half:
    say: The torques build up from zero, so the work is less than the final torque times the twist.
    replace: {U: 2 * (U_AB + U_BC)}
