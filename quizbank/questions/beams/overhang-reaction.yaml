format: 1
id: beams/overhang-reaction
title: Reaction of a beam with an overhang
topics: [beams/shear-and-moment]
difficulty: 1

text: |
  A light beam ABC is pinned at A and rests on a roller at B. The span AB is [[L]] long and carries a uniform
  downward load of [[w]]. The overhang BC is [[c]] long, and a downward force of [[P]] acts at its tip C.

given:
  L: {from: 4, to: 8, step: 0.5, unit: m}
  c: {from: 1, to: 2.5, step: 0.5, unit: m}
  w: {from: 6, to: 20, step: 2, unit: kN/m}
  P: {from: 10, to: 40, step: 5, unit: kN}

require:
  - R_A >= 0.15 * W

model:
  kind: beam
  points: {A: 0, B: L, C: L + c}
  supports: {A: pin, B: roller}
  loads: {AB: w}
  forces: {C: P}

steps:
  W:
    say: Replace the uniform load by its resultant, which acts at the middle of AB.
    formula: w * L
    unit: kN
  R_A:
    say: Take moments about B, so that its reaction drops out. The force on the overhang tends to lift A.
    formula: (W * L / 2 - P * c) / L
    unit: kN
    verify: model.reaction.A

parts:
  R_A: {ask: 'Find the reaction at A, taking upward as positive.', answer: R_A}

mistakes:
  overhang-adds:
    say: The force at C and the load on AB lie on opposite sides of B, so their moments about B are opposed.
    replace: {R_A: (W * L / 2 + P * c) / L}
  shared-equally:
    say: The supports share the load equally only when it is symmetric about the middle of the span.
    replace: {R_A: (W + P) / 2}
  overhang-ignored:
    say: The force on the overhang changes both reactions, not only the nearer one.
    replace: {R_A: W / 2}

examples:
  - given: {L: 6 m, c: 2 m, w: 10 kN/m, P: 15 kN}
    expect: {R_A: 25 kN}
