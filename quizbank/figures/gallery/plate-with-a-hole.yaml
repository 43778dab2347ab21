format: 2
id: gallery/plate-with-a-hole
title: Plate with a hole and a notch
text: |
  A plate [[a]] by [[b]] has a hole of diameter [[d]], and a square notch of side [[c]] at one corner.

given:
  a: {from: 160, to: 240, step: 10, unit: mm}
  b: {from: 100, to: 140, step: 10, unit: mm}
  c: {from: 30, to: 50, step: 10, unit: mm}
  d: {from: 30, to: 50, step: 10, unit: mm}

figure:
  kind: sketch
  points: {O: [0, 0], A: [a, 0], B: [a, b], N: [a - c, b - c], top: [0, b], H: [a / 3, b / 2]}
  draw:
    - {rectangle: [O, B], fill: grey}
    - {hole: H, radius: d / 2, label: 'Ø[[d]]'}
    - {cutout: [N, B]}
    - {dimension: [O, A], value: a}
    - {dimension: [O, top], value: b}
    - {dimension: [N, B], along: horizontal, side: above, value: c}

parts:
  A: {ask: Find the area of the plate., answer: a * b - c^2 - pi * d^2 / 4, unit: mm^2}
