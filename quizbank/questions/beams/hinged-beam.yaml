format: 1
id: beams/hinged-beam
title: Wall moment of a beam with a hinge
topics: [beams/shear-and-moment]
difficulty: 2

text: |
  A light beam is built into a wall at A, has an internal hinge at B, and rests on a roller at D. AB is [[a]] long
  and carries a uniform downward load of [[w]]. A downward force of [[P]] acts at C, between the hinge and the
  roller. BC is [[b]] and CD is [[c]].

given:
  a: {from: 1.5, to: 4, step: 0.5, unit: m}
  b: {from: 1, to: 3, step: 0.5, unit: m}
  c: {from: 1, to: 3, step: 0.5, unit: m}
  w: {from: 4, to: 14, step: 2, unit: kN/m}
  P: {from: 10, to: 50, step: 5, unit: kN}

require:
  - b != c

model:
  kind: beam
  points: {A: 0, B: a, C: a + b, D: a + b + c}
  supports: {A: fixed, D: roller}
  hinges: [B]
  loads: {AB: w}
  forces: {C: P}

steps:
  V_B:
    say: A hinge passes on force but no moment, so BD is a simple span that rests on the tip of AB. Take moments about D for BD alone.
    formula: P * c / (b + c)
    unit: kN
    verify: model.shear.B
  M_A:
    say: AB is then a cantilever with that force pressing down on its tip, as well as its own load. Both hog it.
    formula: V_B * a + w * a^2 / 2
    unit: kN*m
    verify: -model.moment.A

parts:
  M_A: {ask: Find the magnitude of the bending moment at A., answer: M_A, marks: 2, sign: ignore}

mistakes:
  hinge-carries-nothing:
    say: A hinge carries no moment, but it does carry shear force from BD into AB.
    replace: {V_B: 0 * P}
  shares-swapped:
    say: The end of BD that is nearer to the force takes the larger share of it.
    replace: {V_B: P * b / (b + c)}
  roller-ignored:
    say: The roller at D carries part of the force, so the beam is not one long cantilever.
    replace: {M_A: P * (a + b) + w * a^2 / 2}

examples:
  - given: {a: 2 m, b: 1 m, c: 3 m, w: 6 kN/m, P: 20 kN}
    expect: {M_A: 42 kN*m}
