format: 1
id: beams/propped-cantilever
title: Reaction of a prop
topics: [beams/indeterminate, beams/deflection]
difficulty: 2

text: |
  A light, uniform beam AB, [[L]] long, is built in at A and rests on a rigid roller at B. Before it is loaded it is
  straight and just touches the roller. A downward force of [[P]] then acts at C, which is [[a]] from A.

given:
  L: {from: 4, to: 8, step: 0.5, unit: m}
  a: {from: 1.5, to: 6, step: 0.5, unit: m}
  P: {from: 12, to: 80, step: 4, unit: kN}

require:
  - 0.3 * L <= a <= 0.8 * L

model:
  kind: beam
  points: {A: 0, C: a, B: L}
  supports: {A: fixed, B: roller}
  forces: {C: P}

notation: {drop: 'EI\,\delta_B', lift: 'EI\,f_B'}

steps:
  drop:
    say: Statics leaves one reaction unknown, so take the roller away. B then sinks by the deflection at C plus the slope at C times CB.
    formula: P * a^3 / 3 + P * a^2 / 2 * (L - a)
    unit: kN*m^3
  lift:
    say: Each unit of upward force at B would raise it by $f_B$.
    formula: L^3 / 3
    unit: m^3
  R_B:
    say: B does not move, so the reaction is the force that just undoes the drop. The rigidity cancels.
    formula: drop / lift
    unit: kN
    verify: model.reaction.B

parts:
  R_B: {ask: Find the upward reaction at B., answer: R_B, marks: 2}

mistakes:
  simple-span:
    say: That is the reaction of a simply supported beam. The wall's moment takes load off the roller.
    replace: {R_B: P * a / L}
  deflection-under-the-load:
    say: The roller must undo the deflection at B, which is more than the deflection at C.
    replace: {drop: P * a^3 / 3}
  at-the-wall:
    say: That is the vertical reaction at the wall.
    replace: {R_B: P - R_B}

examples:
  - name: 5P/16 for a central load
    given: {L: 6 m, a: 3 m, P: 32 kN}
    expect: {R_B: 10 kN}
