format: 2
id: course/question
title: Forces in a roof truss
text: |
  The pin-jointed truss has a span of [[L]] and a height of [[h]]. It carries [[P]] at C.

given:
  L: {from: 6, to: 12, step: 1, unit: m}
  h: {from: 1.6, to: 2.8, step: 0.2, unit: m}
  P: {from: 10, to: 60, step: 2, unit: kN}

model:
  kind: truss
  joints: {A: [0, 0], B: [L, 0], C: [L / 2, h]}
  bars: [AB, AC, BC]
  supports: {A: pin, B: roller}
  forces: {C: P}

steps:
  R_A:
    say: The two supports share the load equally.
    formula: P / 2
    unit: kN
    verify: model.reaction.A.y
  theta:
    say: This is the slope of AC.
    formula: atan(2 * h / L)
    unit: deg
  F_AC:
    say: Resolve vertically at A.
    formula: -R_A / sin(theta)
    unit: kN
    verify: model.force.AC
  F_AB:
    say: Resolve horizontally at A.
    formula: -F_AC * cos(theta)
    unit: kN
    verify: model.force.AB

parts:
  F_AC:
    ask: Find the force in AC, taking tension as positive.
    positive: tension
  F_AB:
    ask: Find the force in AB, taking tension as positive.
    positive: tension

mistakes:
  whole-load:
    say: Each support takes only half of the load.
    replace: {R_A: P}
