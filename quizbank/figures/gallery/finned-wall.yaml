format: 2
id: gallery/finned-wall
title: Wall with fins
text: |
  Each of [[n]] fins on a hot wall loses [[q]]. The bare wall between them loses [[Q0]] in all.

given:
  n: 5
  q: {from: 4, to: 12, step: 0.5, unit: W}
  Q0: {from: 5, to: 15, step: 1, unit: W}

figure:
  kind: sketch
  points: {A: [0, 0], B: [0, 4], air: [4.4, 3.5], face: [-1, 2]}
  draw:
    - {rectangle: [[-1, 0], B], fill: back_hatch}
    - {fins: [A, B], count: 5, side: right, width: 2.5}
    - {heat_in: face, side: left, label: Q}
    - {text: air, label: 'Air at $T_\infty$'}
    - {note: [1.8, 0.4], side: below right, label: 'One fin: [[q]]'}

parts:
  Q: {ask: Find the whole loss of heat., answer: n * q + Q0, unit: W}
