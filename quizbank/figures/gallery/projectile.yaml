format: 2
id: gallery/projectile
title: Path of a projectile
text: |
  A ball leaves level ground at [[u]], at [[theta]] above it. Take $g$ as [[g]].

given:
  u: {from: 12, to: 30, step: 0.5, unit: m/s}
  theta: {from: 35, to: 55, step: 5, unit: deg}
  g: 9.81 m/s^2

figure:
  kind: sketch
  points:
    O: [0, 0]
    aim: {from: O, length: 2.5, angle: theta}
    A: [2, 1.6 * tan(theta)]
    top: [5, 2.5 * tan(theta)]
    B: [8, 1.6 * tan(theta)]
    E: [10, 0]
  draw:
    - {wall: [[-0.5, 0], [10.5, 0]]}
    - {curve: [O, A, top, B, E], style: dashed}
    - {arrow: [O, aim], colour: blue, value: u, label_side: left}
    - {angle: [E, O, aim], value: theta}
    - {dimension: [O, E], value: R}

steps:
  R:
    say: The level speed times the time of flight gives the range.
    formula: u^2 * sin(2 * theta) / g
    unit: m

parts:
  R: {ask: Find the range.}
