format: 1
id: beams/moment-beside-a-couple
title: Bending moment beside a couple
topics: [beams/shear-and-moment]
difficulty: 2

text: |
  A light beam AB, [[L]] long, is simply supported at its ends and carries a uniform downward load of [[w]] over its
  whole length. A couple of [[M0]] acts [[sense]] at C, which is [[a]] from the left-hand end A.

given:
  L: {from: 5, to: 9, step: 1, unit: m}
  a: {from: 1.5, to: 6, step: 0.5, unit: m}
  w: {from: 4, to: 14, step: 2, unit: kN/m}
  M0: {from: 12, to: 60, step: 6, unit: kN*m}
  turning:
    rows:
      - {sense: clockwise, s: 1}
      - {sense: anticlockwise, s: -1}

require:
  - 0.25 * L <= a <= 0.7 * L
  - abs(M_right) >= 10 [kN*m]

model:
  kind: beam
  points: {A: 0, C: a, B: L}
  supports: {A: pin, B: roller}
  loads: {AB: w}
  couples: {C: s * M0}

steps:
  R_A:
    say: Take moments about B. A couple has the same moment about every point, and a clockwise one would lift A.
    formula: if(s == 1, w * L / 2 - M0 / L, w * L / 2 + M0 / L)
    unit: kN
    verify: model.reaction.A
  M_left:
    say: Just left of C, only the reaction and the load on AC lie to the left of the cut.
    formula: R_A * a - w * a^2 / 2
    unit: kN*m
    verify: model.moment.C.left
  M_right:
    say: Just right of C, the couple lies to the left of the cut too. There a clockwise moment sags the beam and an anticlockwise one hogs it.
    formula: if(s == 1, M_left + M0, M_left - M0)
    unit: kN*m
    verify: model.moment.C.right

parts:
  M_right:
    ask: Find the bending moment just to the right of C, taking sagging as positive.
    answer: M_right
    marks: 2

mistakes:
  wrong-side:
    say: That is the moment just to the left of C. The diagram jumps at a couple.
    replace: {M_right: M_left}
  jump-reversed:
    say: Check the direction of the jump. Going from left to right, a clockwise couple raises the sagging moment.
    replace: {M_right: M_left - s * M0}
  reactions-unchanged:
    say: A couple adds no vertical force, but the supports must still balance its moment.
    replace: {R_A: w * L / 2}

examples:
  - given: {L: 6 m, a: 2 m, w: 10 kN/m, M0: 24 kN*m, sense: clockwise}
    expect: {M_right: 56 kN*m}
  - given: {L: 6 m, a: 2 m, w: 10 kN/m, M0: 24 kN*m, sense: anticlockwise}
    expect: {M_right: 24 kN*m}
