format: 2
id: gallery/four-bar-linkage
title: Four-bar linkage
text: |
  In the linkage shown, the crank OA is [[a]] long and stands at [[theta]] to OC. The coupler AB is [[b]] long, the
  rocker CB is [[c]] long, and the pivots are [[d]] apart.

given:
  a: {from: 30, to: 50, step: 5, unit: mm}
  b: {from: 100, to: 130, step: 10, unit: mm}
  c: {from: 70, to: 90, step: 10, unit: mm}
  d: {from: 100, to: 120, step: 10, unit: mm}
  theta: {from: 45, to: 120, step: 15, unit: deg}

figure:
  kind: sketch
  points:
    O: [0, 0]
    C: [d, 0]
    A: {from: O, length: a, angle: theta}
    B: {meet: [{around: A, radius: b}, {around: C, radius: c}], pick: upper}
  draw:
    - {pin: [O, C]}
    - {link: [O, A], value: a}
    - {link: [A, B], value: b}
    - {link: [B, C], value: c}
    - {angle: [C, O, A], value: theta}
    - {angle: [A, B, C], value: mu}
    - {dimension: [O, C], value: d}
    - {letter: [O, A, B, C]}

steps:
  AC:
    say: The cosine rule in triangle OAC gives the diagonal.
    formula: sqrt(a^2 + d^2 - 2 * a * d * cos(theta))
    unit: mm
  mu:
    say: The cosine rule in triangle ABC gives the angle at B.
    formula: acos((b^2 + c^2 - AC^2) / (2 * b * c))
    unit: deg

parts:
  mu: {ask: Find the transmission angle.}
