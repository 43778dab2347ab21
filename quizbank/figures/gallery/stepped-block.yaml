format: 2
id: gallery/stepped-block
title: Block and boss in isometric
text: |
  A plate [[a]] by [[b]] and [[t]] thick carries a round boss of diameter [[d]] and height [[h]].

given:
  a: {from: 100, to: 140, step: 10, unit: mm}
  b: {from: 70, to: 90, step: 10, unit: mm}
  t: {from: 15, to: 25, step: 5, unit: mm}
  d: {from: 30, to: 40, step: 5, unit: mm}
  h: {from: 30, to: 50, step: 10, unit: mm}

figure:
  kind: sketch
  view: isometric
  points:
    O: [0, 0, 0]
    A: [0, 0, b]
    B: [a, 0, b]
    C: [a, 0, 0]
    D: [a, t, 0]
    foot: [a / 2, t, b / 2]
    top: {from: foot, up: h}
  draw:
    - {box: O, width: a, height: t, depth: b}
    - {cylinder: [foot, top], radius: d / 2}
    - {note: top, side: 60, label: 'Ø[[d]]'}
    - {dimension: [A, B], side: front, value: a}
    - {dimension: [B, C], side: right, value: b}
    - {dimension: [C, D], side: back, value: t}

parts:
  V: {ask: Find the volume., answer: a * b * t + pi * d^2 * h / 4, unit: cm^3}
