format: 2
id: gallery/phase-diagram
title: Eutectic phase diagram
text: |
  An alloy of lead with [[C_0]] tin is cooled to just above the eutectic temperature.

given:
  C_0: {from: 25, to: 50, step: 0.1, unit: '%'}

figure:
  kind: plot
  grid: false
  x: {label: Tin by mass, unit: '%', from: 0, to: 100}
  y: {name: T, unit: degC, from: 0, to: 350}
  points:
    M: {at: [18.3, 183], label: 18.3%}
    E: {at: [61.9, 183], label: 61.9%}
    N: {at: [97.8, 183], label: none, mark: none}
  curves:
    - through: [[0, 327], E, [100, 232], N, M, [0, 327]]
    - {through: [M, [8, 120], [2, 0]], along: smooth}
    - through: [N, [99.5, 0]]
  notes:
    - {text: 'Liquid, L', at: [62, 290]}
    - {text: $\alpha$ + L, at: [21, 240]}
    - {text: $\alpha$, at: [6, 180]}
    - {text: $\alpha + \beta$, at: [55, 80]}

parts:
  solid: {ask: What fraction of its mass is solid?, answer: '(61.9 [%] - C_0) / (61.9 [%] - 18.3 [%])'}
