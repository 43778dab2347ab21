format: 1
id: torsion/diameter-for-opposed-torques
title: Diameter of a cantilever shaft under opposed torques
topics: [torsion/design, torsion/stress]
difficulty: 2

text: |
  A solid shaft ABC of uniform diameter, [[L]] long, is fixed at A. A torque of [[T_C]] acts at the free end C,
  and a torque of [[T_B]] acts in the opposite sense at the midpoint B.
  The shear stress must nowhere exceed [[tau_allow]].

given:
  L: {from: 1, to: 2.5, step: 0.5, unit: m}
  T_B: {from: 300, to: 4000, step: 100, unit: N*m}
  T_C: {from: 400, to: 2000, step: 100, unit: N*m}
  tau_allow: {from: 30, to: 70, step: 5, unit: MPa}

require:
  - T_B != T_C

model:
  kind: shaft
  segments:
    AB: {length: L / 2, outer: d, G: "80 [GPa]"}
    BC: {length: L / 2, outer: d, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: -T_B, C: T_C}

steps:
  T_AB:
    say: Cut the shaft and look towards the free end. A cut in BC has only $T_C$ beyond it. A cut in AB has both torques beyond it, and they oppose each other.
    formula: abs(T_C - T_B)
    unit: N*m
    verify: abs(model.torque.AB)
  T_max:
    say: A uniform shaft must suit the largest internal torque, whatever its sense and wherever it acts.
    formula: max(T_AB, T_C)
    unit: N*m
  d:
    say: Set $16T/(\pi d^3)$ equal to the allowable stress. The length does not enter.
    formula: cbrt(16 * T_max / (pi * tau_allow))
    unit: mm
  tau_check: {formula: tau_allow, unit: MPa, hidden: true, verify: "max(model.stress.AB, model.stress.BC)"}

parts:
  d: {ask: Find the smallest diameter that the shaft may have. Do not round up to a stock size., answer: d, marks: 2}

mistakes:
  torques-added:
    say: The two torques act in opposite senses, so no section carries their sum.
    replace: {T_AB: T_C + T_B}
  wall-torque-only:
    say: That suits the torque at the wall. Draw the torque diagram, and check both lengths.
    replace: {T_max: T_AB}
  largest-applied-torque:
    say: A shaft is sized for the torque inside it, which need not equal the largest applied torque.
    replace: {T_max: "max(T_B, T_C)"}
  radius-given:
    say: That is the radius.
    replace: {d: cbrt(2 * T_max / (pi * tau_allow))}

examples:
  - name: W4
    given: {L: 2.5 m, T_B: 500 N*m, T_C: 1000 N*m, tau_allow: 6000 kN/m^2}
    expect: {d: 9.47 cm}
