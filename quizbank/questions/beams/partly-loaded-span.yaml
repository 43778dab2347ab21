format: 1
id: beams/partly-loaded-span
title: Largest moment in a partly loaded span
topics: [beams/shear-and-moment]
difficulty: 2

text: |
  A light beam AB, [[L]] long, is simply supported at its ends. A uniform downward load of [[w]] covers the
  length AC, which is [[a]]. The rest of the beam is unloaded.

given:
  L: {from: 5, to: 10, step: 0.5, unit: m}
  a: {from: 2, to: 7, step: 0.5, unit: m}
  w: {from: 6, to: 30, step: 2, unit: kN/m}

require:
  - 0.35 * L <= a <= 0.75 * L

model:
  kind: beam
  points: {A: 0, C: a, B: L}
  supports: {A: pin, B: roller}
  loads: {AC: w}

steps:
  R_A:
    say: The resultant $wa$ acts at the middle of AC. Take moments about B.
    formula: w * a * (L - a / 2) / L
    unit: kN
    verify: model.reaction.A
  x:
    say: The moment peaks where the shear force, $R_A - wx$, passes through zero.
    formula: R_A / w
    unit: m
    verify: model.moment.max.at
  M_max:
    say: Cut the beam there, and take moments of the forces to the left of the cut.
    formula: R_A * x - w * x^2 / 2
    unit: kN*m
    verify: model.moment.max

parts:
  x: {ask: 'How far from A is the bending moment largest?', answer: x}
  M_max: {ask: Find the magnitude of the largest bending moment., answer: M_max, sign: ignore}

mistakes:
  under-the-resultant:
    say: The resultant stands in for the load only in finding reactions. Look for the place where the shear force is zero.
    replace: {x: a / 2}
  at-the-end-of-the-load:
    say: The shear force has already changed sign before C, so the moment is falling there.
    replace: {x: a}
  load-left-out:
    say: The load between A and the cut also has a moment about the cut.
    replace: {M_max: R_A * x}

examples:
  - given: {L: 8 m, a: 4 m, w: 10 kN/m}
    expect: {x: 3 m, M_max: 45 kN*m}
