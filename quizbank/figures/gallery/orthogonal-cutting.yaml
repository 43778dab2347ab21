format: 2
id: gallery/orthogonal-cutting
title: Orthogonal cutting
text: |
  A tool with a rake angle of [[alpha]] takes a cut [[t]] deep. The chip is [[t_c]] thick.

given:
  alpha: {from: 5, to: 20, step: 5, unit: deg}
  t: {from: 0.2, to: 0.3, step: 0.02, unit: mm}
  t_c: {from: 0.45, to: 0.7, step: 0.05, unit: mm}

figure:
  kind: sketch
  points:
    O: [0, 0]
    S: {meet: [[[0, 1.2], [1, 1.2]], {through: O, angle: 180 - phi}]}
    C: {from: O, length: 4.2, angle: 90 - alpha}
    D: {meet: [{through: S, angle: 90 - alpha}, {through: C, angle: -alpha}]}
    V: {from: O, length: 4, angle: 90 - alpha}
  draw:
    - {shape: [[-6, 1.2], S, O, [4, 0], [4, -1.5], [-6, -1.5]], fill: grey, label: Workpiece}
    - {shape: [O, S, D, C], fill: blue}
    - {tool: O, rake: alpha, size: 1.3, label: Tool}
    - {angle: [O, S], from: left, value: phi}
    - {angle: [O, V], from: up, size: 1.5, value: alpha}
    - {dimension: [[-6, 0], [-6, 1.2]], side: left, value: t}
    - {dimension: [D, C], side: above, value: t_c}

steps:
  phi:
    say: The chip and the uncut layer share the shear plane.
    formula: atan(t * cos(alpha) / (t_c - t * sin(alpha)))
    unit: deg

parts:
  phi: {ask: Find the shear angle.}
