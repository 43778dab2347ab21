format: 1
id: torsion/composite-shaft-allowable-torque
title: Allowable torque of a composite shaft
topics: [torsion/parallel, torsion/design]
difficulty: 3

text: |
  A composite shaft AB has a solid steel core of diameter [[d]], bonded inside a tube of [[metal]] with an outer
  diameter of [[D]]. It is fixed at A and twisted by a torque at B.

  | | Shear modulus | Allowable shear stress |
  |---|---|---|
  | Core | [[G_c]] | [[tau_c]] |
  | Tube | [[G_t]] | [[tau_t]] |

given:
  material:
    rows:
      - {metal: brass, G_t: 39 GPa}
      - {metal: bronze, G_t: 44 GPa}
      - {metal: aluminium alloy, G_t: 27 GPa}
  G_c: 80 GPa
  d: {from: 30, to: 60, step: 5, unit: mm}
  D: {from: 45, to: 90, step: 5, unit: mm}
  tau_c: {from: 60, to: 120, step: 10, unit: MPa}
  tau_t: {from: 40, to: 70, step: 5, unit: MPa}

require:
  - 0.55 * D <= d <= 0.8 * D
  - abs(psi_c / psi_t - 1) > 0.05

model:
  kind: shaft
  segments:
    AB:
      length: 1 [m]
      layers:
        core: {outer: d, G: G_c}
        tube: {outer: D, inner: d, G: G_t}
  fixed: [A]
  torques: {B: T}

notation: {psi_c: '(\theta/L)_c', psi_t: '(\theta/L)_t', psi: '(\theta/L)'}

steps:
  psi_c:
    say: Both layers have the same twist per unit length, and in each $\tau = G r \theta/L$. Find the twist that brings the surface of the core to its limit.
    formula: tau_c / (G_c * (d / 2))
    unit: rad/m
  psi_t:
    say: Do the same for the outer surface of the tube.
    formula: tau_t / (G_t * (D / 2))
    unit: rad/m
  psi:
    say: The smaller is reached first. The other layer is then still below its allowable stress.
    formula: min(psi_c, psi_t)
    unit: rad/m
  J_c:
    say: Find the polar moment of the core.
    formula: pi / 32 * d^4
    unit: mm^4
  J_t:
    say: And that of the tube.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  T:
    say: Each layer carries its $GJ$ times the common twist per unit length, and the torques add.
    formula: (G_c * J_c + G_t * J_t) * psi
    unit: N*m
    verify: T / max(model.stress.AB.core / tau_c, model.stress.AB.tube / tau_t)

parts:
  T: {ask: Find the largest torque that the composite shaft can carry., answer: T, marks: 2}

mistakes:
  both-at-limit:
    say: That has both layers at their allowable stresses at once. They share one twist, so one gets there first.
    replace: {T: G_c * J_c * psi_c + G_t * J_t * psi_t}
  later-limit:
    say: That brings one layer to its limit. Check the stress in the other under the same twist.
    replace: {psi: "max(psi_c, psi_t)"}
  one-layer-only:
    say: That is the torque in the governing layer alone. The other layer carries torque too.
    replace: {T: "if(psi_c < psi_t, G_c * J_c, G_t * J_t) * psi"}
