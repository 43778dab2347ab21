format: 2
id: gallery/project-network
title: Project network
text: |
  The arrows show activities, with their durations.

given:
  a: {from: 3, to: 8, step: 1, unit: day}
  b: {from: 3, to: 8, step: 1, unit: day}
  c: {from: 4, to: 9, step: 1, unit: day}
  d: {from: 4, to: 9, step: 1, unit: day}

figure:
  kind: sketch
  states: [a, b, c, d]
  points: {1: [0, 0], 2: [3, 1.5], 3: [3, -1.5], 4: [6, 0]}
  draw:
    - {node: [1, 2, 3, 4]}
    - {arrow: [1, 2], label: 'A, [[a]]'}
    - {arrow: [1, 3], label: 'B, [[b]]'}
    - {arrow: [2, 4], label: 'C, [[c]]'}
    - {arrow: [3, 4], label: 'D, [[d]]'}
    - {arrow: [2, 3], style: dashed}

parts:
  T: {ask: Find the shortest time for the project., answer: 'max(a + c, max(a, b) + d)', unit: day}
