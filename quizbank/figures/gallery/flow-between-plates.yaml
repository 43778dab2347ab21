format: 2
id: gallery/flow-between-plates
title: Flow between plates
text: |
  Oil flows between two fixed plates [[h]] apart. The flow is laminar, and its greatest speed is [[U]].

given:
  h: {from: 4, to: 12, step: 0.5, unit: mm}
  U: {from: 0.3, to: 1.2, step: 0.1, unit: m/s}

figure:
  kind: sketch
  draw:
    - {wall: [[0, 0], [8, 0]], side: below}
    - {wall: [[0, 3], [8, 3]], side: above}
    - {velocities: [[3.5, 0], [3.5, 3]], direction: right, profile: parabolic, size: 1.4, value: U}
    - {dimension: [[2, 0], [2, 3]], side: none, value: h, label_side: left}
    - {axes: [-1.8, 0]}

parts:
  q: {ask: Find the flow for each metre of width., answer: 2 * U * h / 3, unit: m^2/s}
