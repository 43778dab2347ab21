format: 2
id: gallery/work-of-expansion
title: Work under a p–V curve
text: |
  A gas expands from state 1 to state 2 with $pV^n$ constant, where $n$ is [[n]].

given:
  p_1: {from: 400, to: 900, step: 50, unit: kPa}
  V_1: {from: 0.1, to: 0.2, step: 0.05, unit: m^3}
  V_2: {from: 0.4, to: 0.7, step: 0.1, unit: m^3}
  n: {from: 1.2, to: 1.4, step: 0.1}

steps:
  p_2: {formula: p_1 * (V_1 / V_2)^n, unit: kPa}

figure:
  kind: plot
  states: [p_1, V_1, V_2]
  x: {name: V, unit: m^3, ticks: [V_1, V_2]}
  y: {name: p, unit: kPa, ticks: [p_1, p_2]}
  points:
    1: {at: [V_1, p_1], guides: true}
    2: {at: [V_2, p_2], guides: true}
  curves:
    - {formula: p_1 * (V_1 / V)^n, from: V_1, to: V_2, arrows: true}
  areas:
    - {under: p_1 * (V_1 / V)^n, from: V_1, to: V_2, label: $W$}

parts:
  W: {ask: Find the work that it does., answer: (p_1 * V_1 - p_2 * V_2) / (n - 1), unit: kJ}
