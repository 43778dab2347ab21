format: 2
id: gallery/belt-drive
title: Open belt drive
text: |
  An open belt joins pulleys of diameters [[d]] and [[D]], whose centres are [[C]] apart.

given:
  d: {from: 150, to: 250, step: 10, unit: mm}
  D: {from: 400, to: 700, step: 20, unit: mm}
  C: {from: 700, to: 1200, step: 50, unit: mm}

figure:
  kind: sketch
  points: {A: [0, 0], B: [C, 0]}
  draw:
    - {pulley: A, radius: d / 2, label: 'Ø[[d]]'}
    - {pulley: B, radius: D / 2, label: 'Ø[[D]]'}
    - {belt: [A, B]}
    - {rotation: A, sense: clockwise, side: left}
    - {dimension: [A, B], value: C}

parts:
  lap: {ask: Find the angle of lap on the smaller pulley., answer: pi - 2 * asin((D - d) / (2 * C)), unit: deg}
