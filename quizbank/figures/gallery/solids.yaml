format: 2
id: gallery/solids
title: Cone, sphere and prism
text: |
  A cone of radius [[r]] and height [[h]] is melted and cast as a sphere. A stepped block stands beside them.

given:
  r: {from: 30, to: 60, step: 2, unit: mm}
  h: {from: 80, to: 150, step: 10, unit: mm}

figure:
  kind: sketch
  view: isometric
  draw:
    - {cone: [[0, 0, 0], [0, 4, 0]], radius: 1.5, label: ['Radius [[r]]', 'Height [[h]]'], label_side: below}
    - {sphere: [3, 1, -3], radius: 1.3}
    - {prism: [[5, 0, -7], [8, 0, -7], [8, 1, -7], [6, 1, -7], [6, 3, -7], [5, 3, -7]], depth: 2}
    - {axes: [7, 0, 1], size: 0.7}

parts:
  R: {ask: Find the radius of the sphere., answer: (r^2 * h / 4)^(1/3), unit: mm}
