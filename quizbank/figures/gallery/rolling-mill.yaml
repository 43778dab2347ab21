format: 2
id: gallery/rolling-mill
title: Rolling a strip
text: |
  Rolls of radius [[R]] thin a strip from [[h0]] to [[h1]].

given:
  R: {from: 200, to: 400, step: 10, unit: mm}
  h0: {from: 24, to: 30, step: 2, unit: mm}
  h1: {from: 16, to: 20, step: 2, unit: mm}

figure:
  kind: sketch
  points:
    upper: [0, 3.5]
    lower: [0, -3.5]
    A: {meet: [{around: upper, radius: 3}, [[0, 1], [1, 1]]], pick: left}
    B: {meet: [{around: lower, radius: 3}, [[0, -1], [1, -1]]], pick: left}
    rim: {from: upper, length: 3, angle: 30}
  draw:
    - {circle: [upper, lower], radius: 3, fill: grey}
    - {shape: [[-6, 1], A, [-0.8, 0.6], [0, 0.5], [6, 0.5], [6, -0.5], [0, -0.5], [-0.8, -0.6], B, [-6, -1]], fill: amber}
    - {arrow: [upper, rim], style: thin, value: R}
    - {rotation: upper, sense: anticlockwise, side: left, radius: 2}
    - {rotation: lower, sense: clockwise, side: left, radius: 2}
    - {dimension: [[-6, -1], [-6, 1]], value: h0}
    - {dimension: [[6, -0.5], [6, 0.5]], value: h1}

parts:
  L: {ask: Estimate the length of contact., answer: sqrt(R * (h0 - h1)), unit: mm}
