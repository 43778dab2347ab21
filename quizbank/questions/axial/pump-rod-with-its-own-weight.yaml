format: 1
id: axial/pump-rod-with-its-own-weight
title: A long rod stretched by a load and by its own weight
topics: [axial/deformation]
difficulty: 2

text: |
  A uniform steel rod AB, [[L]] long and [[d]] in diameter, hangs from A in a dry well and carries a load of [[P]] at
  its lower end B. The steel weighs [[gamma]] and has $E = [[E]]$.

given:
  L: {from: 200, to: 800, step: 50, unit: m}
  d: {choose: [16, 19, 22, 25], unit: mm}
  P: {from: 4, to: 24, step: 2, unit: kN}
  gamma: 77 kN/m^3
  E: {choose: [200, 205, 210], unit: GPa}

require:
  - (P + W) / A <= 160 [MPa]
  - W >= 0.3 * P

model:
  kind: bar
  segments:
    AB: {length: L, outer: d, E: E, weight: gamma}
  fixed: [A]
  forces: {B: P}

steps:
  A: {say: Find the area of the section., formula: pi / 4 * d^2, unit: mm^2}
  W:
    say: The rod's weight is its volume times the weight of a unit volume.
    formula: gamma * A * L
    unit: kN
    verify: -model.reaction.A - P
  delta_P:
    say: The end load passes through every section.
    formula: P * L / (A * E)
    unit: mm
  delta_W:
    say: A section carries only the weight below it, which grows linearly from nothing at B to $W$ at A. The mean is $W/2$.
    formula: W * L / (2 * A * E)
    unit: mm
  delta:
    say: The rod is elastic, so the two extensions add.
    formula: delta_P + delta_W
    unit: mm
    verify: model.extension.AB

parts:
  delta: {ask: Find the total extension caused by the load and the rod's own weight., marks: 2}

mistakes:
  weight-at-the-end:
    say: That hangs the whole weight from the lower end. Only the top section carries all of it.
    replace: {delta_W: 2 * delta_W}
  weight-left-out:
    say: In a rod this long, its own weight cannot be neglected.
    replace: {delta: delta_P}
  load-halved-too:
    say: Only the weight is halved. The end load acts in full along the whole length.
    replace: {delta_P: delta_P / 2}

examples:
  # PL/AE = 40.74 mm, and γL²/2E = 30.8 mm.
  - given: {L: 400 m, d: 25 mm, P: 10 kN, E: 200 GPa}
    expect: {delta: 71.54 mm}
