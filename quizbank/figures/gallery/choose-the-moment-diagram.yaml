format: 2
id: gallery/choose-the-moment-diagram
title: Moment diagrams as options
text: |
  A simply supported beam of span [[L]] carries [[w]] over its left half.

given:
  L: {from: 4, to: 10, step: 2, unit: m}
  w: {from: 4, to: 12, step: 2, unit: kN/m}

steps:
  w_left: {formula: w, unit: kN/m, hidden: true}
  w_right: {formula: 0 * w, unit: kN/m, hidden: true}
  P: {formula: 0 * w * L, unit: kN, hidden: true}

model:
  kind: beam
  points: {A: 0, D: L / 4, B: L / 2, C: L}
  supports: {A: pin, C: roller}
  forces: {D: P}
  loads: {AB: w_left, BC: w_right}

figure: none

mistakes:
  load-at-a-point:
    say: A spread load may be replaced by its resultant to find the reactions, but not to draw the diagram.
    replace: {w_left: 0 * w, P: w * L / 2}
  whole-span:
    say: The right half has no load, so the diagram is straight there.
    replace: {w_right: w}
  wrong-sign:
    say: The beam sags, so its bending moment is positive.
    replace: {w_left: -w}

parts:
  diagram:
    type: choice
    ask: Which is its bending moment diagram?
    option_figure: {diagram: moment, omit: D}
    options:
      - right: true
      - mistake: load-at-a-point
      - mistake: whole-span
      - mistake: wrong-sign
