format: 2
id: gallery/venturi-meter
title: Venturi meter with a manometer
text: |
  Water flows through a level venturi meter. The manometer holds mercury, whose relative density is [[s]], and reads
  [[h]]. Take the specific weight of water as [[gamma]].

given:
  h: {from: 100, to: 300, step: 2, unit: mm}
  s: 13.6
  gamma: 9.81 kN/m^3

figure:
  kind: sketch
  points:
    inlet: [0, 0]
    A: [2, 0]
    B: [6, 0]
    low: [2, -4.4]
    high: [6, -2.8]
  draw:
    - {pipe: [inlet, [3, 0], [5, 0], [7, 0], [11, 0], [12, 0]], width: [2.4, 2.4, 1.2, 1.2, 2.4, 2.4]}
    - {manometer: [A, low, high, B], first_fill: water, second_fill: water, label: Mercury}
    - {velocity: inlet, direction: right, end: head, size: 0.7, label: Q}
    - {dot: A, label: 1}
    - {dot: B, label: 2}
    - {dimension: [low, high], along: vertical, side: right, value: h}

parts:
  dp: {ask: Find the fall in pressure from 1 to 2., answer: (s - 1) * gamma * h, unit: kPa}
