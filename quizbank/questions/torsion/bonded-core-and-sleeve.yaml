format: 1
id: torsion/bonded-core-and-sleeve
title: A steel core bonded inside a sleeve
topics: [torsion/parallel, torsion/stress, torsion/twist]
difficulty: 2

text: |
  A composite shaft AB, [[L]] long, has a solid steel core of diameter [[d]] inside a sleeve of [[metal]] with an
  outer diameter of [[D]]. The two are bonded along their whole length. The shaft is fixed at A, and a torque of [[T]]
  acts at B. The shear modulus is [[G_c]] for the core and [[G_s]] for the sleeve.

given:
  material:
    rows:
      - {metal: brass, G_s: 39 GPa}
      - {metal: bronze, G_s: 44 GPa}
      - {metal: aluminium alloy, G_s: 27 GPa}
  G_c: 80 GPa
  d: {from: 30, to: 60, step: 5, unit: mm}
  D: {from: 45, to: 90, step: 5, unit: mm}
  L: {from: 0.5, to: 2, step: 0.25, unit: m}
  T: {from: 500, to: 5000, step: 250, unit: N*m}

require:
  - 0.55 * D <= d <= 0.8 * D
  - 15 [MPa] <= tau_s <= 70 [MPa]
  - tau_c <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB:
      length: L
      layers:
        core: {outer: d, G: G_c}
        sleeve: {outer: D, inner: d, G: G_s}
  fixed: [A]
  torques: {B: T}

steps:
  J_c:
    say: The bond makes core and sleeve twist as one, so they act in parallel. Find the polar moment of the core.
    formula: pi / 32 * d^4
    unit: mm^4
  J_s:
    say: The sleeve is a tube whose bore is the core.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  T_c:
    say: Equal twists $TL/GJ$ mean that each layer takes torque in proportion to its rigidity $GJ$.
    formula: T * G_c * J_c / (G_c * J_c + G_s * J_s)
    unit: N*m
    verify: model.torque.AB.core
  T_s:
    say: The sleeve carries the rest.
    formula: T - T_c
    unit: N*m
    verify: model.torque.AB.sleeve
  tau_c:
    say: Apply the torsion equation to each layer with its own torque. The core's stress peaks at the bond.
    formula: T_c * (d / 2) / J_c
    unit: MPa
    verify: model.stress.AB.core
  tau_s:
    say: The sleeve's stress peaks on the outside. Strain is continuous across the bond, but stress jumps there, because $G$ does.
    formula: T_s * (D / 2) / J_s
    unit: MPa
    verify: model.stress.AB.sleeve
  theta:
    say: Either layer gives the common twist.
    formula: T_c * L / (G_c * J_c)
    unit: deg
    verify: model.twist.AB

parts:
  T_c: {ask: Find the torque carried by the core., answer: T_c, marks: 2, sign: ignore}
  tau_c: {ask: Find the largest shear stress in the core., answer: tau_c}
  tau_s: {ask: Find the largest shear stress in the sleeve., answer: tau_s}
  theta: {ask: Find the magnitude of the rotation of B., answer: theta, sign: ignore}

mistakes:
  moduli-ignored:
    say: That shares the torque by polar moment alone, as if both layers were of one metal.
    replace: {T_c: T * J_c / (J_c + J_s)}
  whole-torque-in-each:
    say: The layers are side by side, not end to end, so neither carries the whole torque.
    replace: {T_c: T, T_s: T}
  solid-sleeve:
    say: The sleeve is a tube. The space that the core fills is not part of it.
    replace: {J_s: pi / 32 * D^4}
