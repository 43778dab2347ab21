format: 2
id: gallery/otto-cycle
title: Otto cycle on p–V axes
text: |
  An air-standard Otto cycle has a compression ratio of [[r]]. Take $\gamma$ as [[gamma]].

given:
  r: {from: 5, to: 9, step: 0.1}
  gamma: {from: 1.3, to: 1.4, step: 0.02}

figure:
  kind: plot
  x: {name: V, ticks: none}
  y: {name: p, ticks: none}
  points: {1: [4, 1], 2: [1, 5], 3: [1, 11], 4: [4, 2.4]}
  curves:
    - {through: [1, 2, 3, 4, 1], along: power, arrows: true}
  areas:
    - {inside: [1, 2, 3, 4], along: power, label: '$W_{net}$'}

parts:
  eta: {ask: Find its thermal efficiency., answer: 1 - r^(1 - gamma), unit: '%'}
