format: 1
id: torsion/tube-strength-at-equal-mass
title: Strength of a tube of the same mass
topics: [torsion/hollow, torsion/stress]
difficulty: 2

text: |
  A solid steel shaft, [[d_s]] in diameter and [[L]] long, reaches its allowable shear stress under a torque of
  [[T_s]]. It is replaced by a tube of the same steel ($G = [[G]]$), the same length and the **same mass**.
  The tube's inner diameter is [[k]] times its outer diameter.

given:
  d_s: {from: 40, to: 90, step: 5, unit: mm}
  L: {choose: [1, 1.2, 1.5], unit: m}
  T_s: {from: 0.6, to: 9, step: 0.2, unit: kN*m}
  k: {from: 0.4, to: 0.85, step: 0.05}
  G: 80 GPa

require:
  - 35 [MPa] <= tau <= 100 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: k * D, G: G}
  fixed: [A]
  torques: {B: T_h}

figure:
  kind: section
  sections:
    Solid: {outer: d_s}
    Tube: {outer: D, inner: k * D}

steps:
  tau:
    say: The solid shaft tells us the allowable stress.
    formula: 16 * T_s / (pi * d_s^3)
    unit: MPa
    verify: model.stress.AB
  D:
    say: Equal mass means equal area. With bore ratio $k$, the outer diameter $D$ satisfies $D^2(1 - k^2) = d_s^2$.
    formula: d_s / sqrt(1 - k^2)
    unit: mm
  T_h:
    say: >-
      The tube's torque is the same stress times its own polar modulus. It is larger, because the metal now
      works farther from the axis.
    formula: tau * pi * D^3 * (1 - k^4) / 16
    unit: kN*m
    verify: T_s * (1 + k^2) / sqrt(1 - k^2)

parts:
  T_h: {ask: Find the torque that the tube can carry at the same allowable stress., answer: T_h, marks: 2}

mistakes:
  same-outside:
    say: That keeps the outer diameter. To keep the mass, the tube must be wider than the solid shaft.
    replace: {D: d_s}
  stiffness-ratio:
    say: That scales the torque by $J$, which measures stiffness. Stress depends on the outer radius too.
    replace: {T_h: T_s * (1 + k^2) / (1 - k^2)}
  ignored-bore:
    say: That is for a solid shaft as wide as the tube. Allow for the bore.
    replace: {T_h: tau * pi * D^3 / 16}
