format: 1
id: beams/cantilever-loaded-short-of-its-tip
title: Tip deflection of a cantilever loaded part-way
topics: [beams/deflection]
difficulty: 2

text: |
  A light cantilever AB, [[L]] long, is built in at A and has a flexural rigidity of $EI = [[EI]]$.
  A downward force of [[P]] acts at C, which is [[a]] from A.

given:
  L: {from: 2, to: 4, step: 0.25, unit: m}
  a: {from: 1, to: 3, step: 0.25, unit: m}
  P: {from: 5, to: 30, step: 5, unit: kN}
  EI: {from: 3000, to: 12000, step: 1000, unit: kN*m^2}

require:
  - 0.4 * L <= a <= 0.8 * L
  - 2 [mm] <= delta_B <= L / 180

model:
  kind: beam
  points: {A: 0, C: a, B: L}
  supports: {A: fixed}
  forces: {C: P}
  rigidity: EI

steps:
  delta_C:
    say: AC bends as a cantilever of length $a$ with a load at its tip.
    formula: P * a^3 / (3 * EI)
    unit: mm
    verify: model.deflection.C
  theta_C:
    say: Its slope at C is the area of the $M/EI$ diagram between A and C.
    formula: P * a^2 / (2 * EI)
    unit: rad
    verify: model.slope.C
  delta_B:
    say: CB carries no moment, so it stays straight and carries on at that slope.
    formula: delta_C + theta_C * (L - a)
    unit: mm
    verify: model.deflection.B

parts:
  delta_B: {ask: Find the magnitude of the deflection of the free end B., answer: delta_B, marks: 2, sign: ignore}

mistakes:
  stays-level:
    say: That is the deflection at C. The length beyond C is straight, but it is not level.
    replace: {delta_B: delta_C}
  load-at-the-tip:
    say: $PL^3/3EI$ holds only for a load at the free end.
    replace: {delta_B: P * L^3 / (3 * EI)}
  whole-length:
    say: The slope at C acts over the length from C to B only.
    replace: {delta_B: delta_C + theta_C * L}

examples:
  - name: The tabulated Pa²(3L − a)/6EI
    given: {L: 3 m, a: 2 m, P: 10 kN, EI: 5000 kN*m^2}
    expect: {delta_B: 9.333 mm}
