format: 2
id: gallery/curved-gate
title: Water on a curved gate
text: |
  A gate in the shape of a quarter circle of radius [[R]] holds back water level with its top. Take the specific weight
  of water as [[gamma]].

given:
  R: {from: 1, to: 3, step: 0.02, unit: m}
  gamma: 9.81 kN/m^3

figure:
  kind: sketch
  points:
    O: [0, 0]
    A: [R, 0]
    B: [0, -R]
    top: {from: O, left: 10}
    bed: {from: B, left: 10}
    P: {from: O, length: R, angle: -40}
  draw:
    - {rectangle: [top, B], fill: water, style: none, label: Water}
    - {arc: [B, O, A], style: thick, fill: water}
    - {surface: [top, O]}
    - {wall: [bed, B]}
    - {line: [A, O, B], style: dashed}
    - {arrow: [O, P], style: thin, value: R}
    - {hinge: B}
    - {letter: [A, B]}

parts:
  F: {ask: Find the level force on each metre of the gate's width., answer: gamma * R^2 / 2, unit: kN/m}
