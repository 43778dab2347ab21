format: 1
id: beams/point-of-contraflexure
title: Contraflexure in an overhanging beam
topics: [beams/shear-and-moment]
difficulty: 3

text: |
  A beam ABC is pinned at A and rests on a roller at B. The span AB is [[L]] and the overhang BC is [[c]].
  A uniform downward load of [[w]], which includes the beam's weight, covers the whole of AC.
  A downward force of [[P]] acts at the tip C.

given:
  L: {from: 5, to: 9, step: 0.5, unit: m}
  c: {from: 1.5, to: 3, step: 0.5, unit: m}
  w: {from: 6, to: 20, step: 2, unit: kN/m}
  P: {from: 5, to: 30, step: 5, unit: kN}

require:
  - 0.5 * L <= x <= 0.9 * L

model:
  kind: beam
  points: {A: 0, B: L, C: L + c}
  supports: {A: pin, B: roller}
  loads: {AC: w}
  forces: {C: P}

steps:
  M_B:
    say: The loads on the overhang hog the beam over B with a moment of this size.
    formula: P * c + w * c^2 / 2
    unit: kN*m
    verify: -model.moment.B
  R_A:
    say: Take moments about B for the span alone. The hogging moment there takes load off A.
    formula: w * L / 2 - M_B / L
    unit: kN
    verify: model.reaction.A
  x:
    say: In the span the sagging moment is $R_A x - wx^2/2$. It is zero at A, and again where it changes to hogging.
    formula: 2 * R_A / w
    unit: m
    verify: model.contraflexure.first

parts:
  x: {ask: 'How far from A is the point of contraflexure?', answer: x, marks: 2}

mistakes:
  zero-shear:
    say: That is where the shear force is zero and the moment peaks. At contraflexure the moment itself changes sign.
    replace: {x: R_A / w}
  bare-overhang:
    say: The uniform load covers the overhang too.
    replace: {M_B: P * c}
  from-the-roller:
    say: That is the distance from B.
    replace: {x: L - x}

examples:
  - given: {L: 6 m, c: 2 m, w: 10 kN/m, P: 5 kN}
    expect: {x: 5 m}
