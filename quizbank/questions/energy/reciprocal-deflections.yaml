format: 1
id: energy/reciprocal-deflections
title: Reciprocal deflections
topics: [energy/castigliano]
difficulty: 1

text: |
  A light, linearly elastic cantilever is built in at A. B is its free end, and C is a point between the two. When a
  downward force of [[P]] acts at B alone, B sinks by [[delta_BB]] and C sinks by [[delta_CB]]. That force is removed,
  and a downward force of [[Q]] is applied at C.

given:
  P: {from: 2, to: 12, step: 1, unit: kN}
  Q: {from: 3, to: 18, step: 1, unit: kN}
  delta_BB: {from: 6, to: 16, step: 2, unit: mm}
  delta_CB: {from: 2, to: 10, step: 0.5, unit: mm}

require:
  - 0.25 * delta_BB <= delta_CB <= 0.7 * delta_BB
  - 0.4 * P <= Q <= 2.5 * P and Q != P

red_herrings: [delta_BB]

steps:
  f:
    say: The first test gives the deflection at C for each unit of force at B.
    formula: delta_CB / P
    unit: mm/kN
  delta:
    say: By Maxwell's reciprocal theorem, that is also the deflection at B for each unit of force at C.
    formula: f * Q
    unit: mm

parts:
  delta: {ask: 'How far does B now sink from its unloaded position?', answer: delta}

mistakes:
  same-point:
    say: That would be the deflection with the new force at B. The theorem pairs a force at one point with the deflection at the other.
    replace: {f: delta_BB / P}
  not-scaled:
    say: The two deflections are equal only if the two forces are.
    replace: {delta: delta_CB}
  inverted:
    say: A larger force gives a larger deflection.
    replace: {delta: delta_CB * P / Q}

examples:
  - name: At midspan both flexibilities are 5L³/48EI
    given: {P: 4 kN, Q: 6 kN, delta_BB: 16 mm, delta_CB: 5 mm}
    expect: {delta: 7.5 mm}
