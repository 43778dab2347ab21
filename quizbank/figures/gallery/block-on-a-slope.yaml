format: 2
id: gallery/block-on-a-slope
title: Block on a slope, with a pulley
text: |
  A block of [[m]] rests on a smooth slope of [[theta]]. A cord over a smooth pulley ties it to a hanging mass.
  The cord pulls parallel to the slope.

given:
  m: {from: 10, to: 40, step: 1, unit: kg}
  theta: {from: 20, to: 40, step: 5, unit: deg}

figure:
  kind: sketch
  points:
    O: [0, 0]
    T: {from: O, length: 10, angle: theta}
    F: {x_of: T, y_of: O}
    S: {between: [O, T], share: 0.55}
    P: {from: T, length: 0.9, angle: theta}
    H: {from: P, right: 0.8, down: 3.2}
  draw:
    - {shape: [O, F, T], fill: grey}
    - {wall: [O, F], side: below}
    - {mass: S, rests_on: [O, T], height: 1.6, value: m}
    - {pulley: P, radius: 0.8}
    - {link: [T, P]}
    - {mass: H, size: 0.7, value: M}
    - {rope: [S, P, H]}
    - {angle: [F, O, T], value: theta}

steps:
  M:
    say: The cord's tension balances the block's weight along the slope.
    formula: m * sin(theta)
    unit: kg

parts:
  M: {ask: Find the hanging mass that holds the block still.}
