format: 1
id: torsion/tube-twist-at-equal-mass
title: Stiffness of a tube of the same mass
topics: [torsion/hollow, torsion/twist]
difficulty: 2

text: |
  A solid steel shaft, [[d_s]] in diameter and [[L]] long, twists by [[theta_s]] under a certain torque. It is
  replaced by a tube of the same steel ($G = [[G]]$), the same length and the **same mass**. The tube's outer
  diameter is [[D]].

given:
  d_s: {from: 30, to: 80, step: 2, unit: mm}
  D: {from: 40, to: 130, step: 5, unit: mm}
  L: {choose: [1, 1.5, 2], unit: m}
  theta_s: {from: 1, to: 4, step: 0.2, unit: deg}
  G: 80 GPa

require:
  - 1.12 * d_s <= D <= 1.8 * d_s
  - G * theta_s * d_s / (2 * L) <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: d, G: G}
  fixed: [A]
  torques: {B: T}

notation: {gain: '\frac{J_h}{J_s}'}

figure:
  kind: section
  sections:
    Solid: {outer: d_s}
    Tube: {outer: D, inner: d}

steps:
  T: {formula: G * pi * d_s^4 / 32 * theta_s / L, unit: N*m, hidden: true}
  d:
    say: Equal mass means equal area, which fixes the bore.
    formula: sqrt(D^2 - d_s^2)
    unit: mm
  gain:
    say: With $G$ and $L$ unchanged, stiffness follows the polar moment. Compare the hollow shaft with the solid one.
    formula: (D^4 - d^4) / d_s^4
  theta_h:
    say: Under the same torque, the twist falls in that ratio.
    formula: theta_s / gain
    unit: deg
    verify: model.twist.AB

parts:
  theta_h: {ask: Through what angle does the tube twist under the same torque?, answer: theta_h, marks: 2, deliver: choice}

mistakes:
  strength-ratio:
    say: That uses the ratio of the polar moduli, which measures strength. Twist depends on $J$ itself.
    replace: {gain: (D^4 - d^4) / (D * d_s^3)}
  ignored-bore:
    say: That is for a solid shaft as wide as the tube. Find the bore from the equal masses.
    replace: {gain: D^4 / d_s^4}
  inverted:
    say: Metal far from the axis resists twist better. Should the tube twist more, or less?
    replace: {theta_h: theta_s * gain}
