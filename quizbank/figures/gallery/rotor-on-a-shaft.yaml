format: 2
id: gallery/rotor-on-a-shaft
title: Rotor between bearings
text: |
  A rotor of [[m]] sits midway along a light shaft, whose stiffness there is [[k]].

given:
  m: {from: 10, to: 40, step: 1, unit: kg}
  k: {from: 200, to: 800, step: 100, unit: kN/m}

figure:
  kind: sketch
  points: {A: [0, 0], R: [4, 0], B: [8, 0]}
  draw:
    - {rotor: R, value: m}
    - {line: [[-0.7, 0], [8.7, 0]], style: thick}
    - {bearing: [A, B]}
    - {dimension: [A, R], label: $L/2$}
    - {dimension: [R, B], label: $L/2$}

parts:
  omega: {ask: Find the speed at which the shaft whirls., answer: sqrt(k / m), unit: rad/s}
