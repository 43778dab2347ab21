format: 2
id: course/question
title: Stress in a tie rod
text: |
  A rod of diameter [[d]] carries a pull of [[F]].

given:
  F: {from: 10, to: 60, step: 1, unit: kN}
  d: {from: 16, to: 40, step: 2, unit: mm}

steps:
  A:
    say: The cross-section is a circle.
    formula: pi * d^2 / 4
    unit: mm^2
  sigma:
    say: Stress is force over area.
    formula: F / A
    unit: MPa

parts:
  sigma:
    ask: Find the stress in the rod.

mistakes:
  diameter-as-radius:
    say: That takes the diameter for the radius.
    replace: {A: pi * d^2}
