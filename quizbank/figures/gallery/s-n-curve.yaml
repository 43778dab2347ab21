format: 2
id: gallery/s-n-curve
title: S–N curve on log axes
text: |
  A steel has the S–N curve shown. A part made of it must last [[N]] cycles.

given:
  S_3: {from: 500, to: 800, step: 20, unit: MPa}
  S_e: {from: 200, to: 300, step: 20, unit: MPa}
  N: {from: 20000, to: 200000, step: 20000}

figure:
  kind: plot
  x: {label: Cycles to failure, log: true}
  y: {label: Stress amplitude, unit: MPa, log: true, from: 100, to: 1000}
  points:
    A: {at: [1e3, S_3], label: '[[S_3]]'}
    B: {at: [1e6, S_e], label: '[[S_e]]'}
  curves:
    - through: [A, B, [1e8, S_e]]

parts:
  S:
    ask: Find the largest stress amplitude that it can bear.
    answer: S_3 * (S_e / S_3)^((log10(N) - 3) / 3)
    unit: MPa
