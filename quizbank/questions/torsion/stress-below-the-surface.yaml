format: 1
id: torsion/stress-below-the-surface
title: Stress below the surface of a solid shaft
topics: [torsion/stress]
difficulty: 1

text: |
  A solid round steel shaft AB ($G = [[G]]$), [[D]] in diameter and [[L]] long, is fixed at A.
  A torque of [[T]] acts at B.

given:
  D: {from: 40, to: 120, step: 10, unit: mm}
  L: {choose: [0.8, 1, 1.2], unit: m}
  T: {from: 0.5, to: 16, step: 0.5, unit: kN*m}
  h: {from: 4, to: 40, step: 2, unit: mm}
  G: 80 GPa

require:
  - 0.08 * D <= h <= 0.4 * D
  - abs(h - D / 4) > 1 [mm]
  - 20 [MPa] <= model.stress.AB <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  J:
    say: The whole section resists the torque, so use the polar moment of all of it.
    formula: pi * D^4 / 32
    unit: mm^4
  r:
    say: The torsion formula measures from the axis, so turn the depth $h$ into a radius.
    formula: D / 2 - h
    unit: mm
  tau:
    say: The stress rises linearly from zero on the axis. Length and $G$ play no part.
    formula: T * r / J
    unit: MPa
    verify: model.stress.AB * (1 - 2 * h / D)

parts:
  tau:
    ask: What is the shear stress on a cross-section, at a depth of [[h]] below the surface?
    answer: tau
    deliver: choice

mistakes:
  depth-as-radius:
    say: The $r$ in the torsion formula is measured from the axis, not from the surface.
    replace: {r: h}
  at-the-surface:
    say: That is the stress at the surface. It is smaller inside.
    replace: {r: D / 2}
  core-only:
    say: The core inside that point does not carry the whole torque. Use $J$ for the full section.
    replace: {J: pi * (D - 2 * h)^4 / 32}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi * D^4 / 64}
