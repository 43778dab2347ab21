format: 2
id: gallery/ladder
title: Ladder against a wall
text: |
  A uniform ladder [[L]] long weighs $W = [[W]]$. It leans on a smooth wall, at [[theta]] to the floor.

given:
  L: {from: 3, to: 6, step: 0.5, unit: m}
  W: {from: 150, to: 300, step: 25, unit: N}
  theta: {from: 50, to: 70, step: 5, unit: deg}

figure:
  kind: sketch
  points:
    O: [0, 0]
    A: [-L * cos(theta), 0]
    B: [0, L * sin(theta)]
    G: {between: [A, B]}
    left: {from: A, left: 2}
    top: {from: B, up: 1}
  draw:
    - {wall: [left, O, top]}
    - {bar: [A, B], size: 0.6}
    - {centroid: G}
    - {force: G, direction: down, end: tail, label: W, label_side: right}
    - {dimension: [A, B], side: left, value: L}
    - {angle: [O, A, B], value: theta}
    - {right_angle: [A, O, B]}
    - {letter: [A, B]}

parts:
  F: {ask: Find the friction at A., answer: W / (2 * tan(theta)), unit: N}
