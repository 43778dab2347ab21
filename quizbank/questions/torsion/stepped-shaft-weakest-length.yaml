format: 1
id: torsion/stepped-shaft-weakest-length
title: The weakest length of a two-metal stepped shaft
topics: [torsion/series, torsion/design, torsion/twist]
difficulty: 2

text: |
  A stepped shaft ABC is fixed at A, and its only load is a torque at the free end C. Both lengths are solid,
  and they are rigidly joined at B. Neglect the stress concentration at the step.

  | Part | Metal | Length | Diameter | Shear modulus | Allowable shear stress |
  |---|---|---|---|---|---|
  | AB | [[metal]] | [[L_AB]] | [[d_AB]] | [[G_AB]] | [[tau_AB]] |
  | BC | Steel | [[L_BC]] | [[d_BC]] | [[G_BC]] | [[tau_BC]] |

given:
  material:
    rows:
      - {metal: Brass, G_AB: 39 GPa}
      - {metal: Bronze, G_AB: 44 GPa}
      - {metal: Aluminium alloy, G_AB: 27 GPa}
  G_BC: 80 GPa
  L_AB: {from: 0.4, to: 1.2, step: 0.2, unit: m}
  L_BC: {from: 0.5, to: 1.5, step: 0.25, unit: m}
  d_AB: {from: 45, to: 75, step: 5, unit: mm}
  d_BC: {from: 35, to: 60, step: 5, unit: mm}
  tau_AB: {from: 30, to: 55, step: 5, unit: MPa}
  tau_BC: {from: 70, to: 110, step: 10, unit: MPa}

require:
  - d_BC < d_AB <= 1.6 * d_BC

model:
  kind: shaft
  segments:
    AB: {length: L_AB, outer: d_AB, G: G_AB}
    BC: {length: L_BC, outer: d_BC, G: G_BC}
  fixed: [A]
  torques: {C: T}

steps:
  T_AB:
    say: Find the torque that brings each length to its own allowable stress. Start with AB.
    formula: tau_AB * pi * d_AB^3 / 16
    unit: N*m
  T_BC:
    say: BC is thinner, but of a stronger metal, so either length may be the weaker.
    formula: tau_BC * pi * d_BC^3 / 16
    unit: N*m
  T:
    say: The whole torque passes through each length in turn, so the weaker sets the limit.
    formula: min(T_AB, T_BC)
    unit: N*m
    verify: T / max(model.stress.AB / tau_AB, model.stress.BC / tau_BC)
  theta_AB:
    say: Under that torque each length twists by $TL/GJ$, with its own $G$ and $J$.
    formula: 32 * T * L_AB / (pi * G_AB * d_AB^4)
    unit: deg
    verify: model.twist.AB
  theta_BC:
    say: BC carries the same torque.
    formula: 32 * T * L_BC / (pi * G_BC * d_BC^4)
    unit: deg
    verify: model.twist.BC
  phi_C:
    say: Twists in series add.
    formula: theta_AB + theta_BC
    unit: deg
    verify: model.rotation.C

parts:
  T: {ask: Find the largest torque that may be applied., answer: T, marks: 2}
  phi_C: {ask: Find the magnitude of the rotation of C under that torque., answer: phi_C, marks: 2, sign: ignore}

mistakes:
  stronger-length:
    say: That torque brings one length to its limit. Check the stress that it causes in the other.
    replace: {T: "max(T_AB, T_BC)"}
  capacities-added:
    say: The lengths are end to end, so they do not share the torque. Each carries all of it.
    replace: {T: T_AB + T_BC}
  last-length-only:
    say: That is the rotation of C relative to B. B turns as well.
    replace: {phi_C: theta_BC}
