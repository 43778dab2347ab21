format: 2
id: gallery/composite-wall
title: Wall of two layers, and its circuit
text: |
  A wall has [[L1]] of brick and [[L2]] of foam, with conductivities of [[k1]] and [[k2]]. Its faces are at [[T1]] and
  [[T2]].

given:
  L1: {from: 150, to: 250, step: 10, unit: mm}
  L2: {from: 50, to: 100, step: 25, unit: mm}
  k1: 0.7 W/(m*K)
  k2: 0.04 W/(m*K)
  T1: {from: 18, to: 24, step: 2, unit: degC}
  T2: {from: -15, to: -5, step: 5, unit: degC}

figure:
  - kind: sketch
    points:
      A: [0, 0]
      B: [L1, 0]
      C: [L1 + L2, 0]
      top: {from: B, up: 10}
      inside: {from: A, up: 7}
      outside: {from: C, up: 7}
    draw:
      - {rectangle: [A, top], fill: red, label: Brick}
      - {rectangle: [C, top], fill: hatch}
      - {dot: inside, value: T1, label_side: left}
      - {dot: outside, value: T2, label_side: right}
      - {dimension: [A, B], value: L1}
      - {dimension: [B, C], value: L2}
  - kind: sketch
    points: {A: [0, 0], B: [1, 0], C: [2, 0]}
    draw:
      - {resistor: [A, B], label: $L_1/k_1$}
      - {resistor: [B, C], label: $L_2/k_2$}
      - {dot: A, label: T_1}
      - {dot: B}
      - {dot: C, label: T_2}

parts:
  q: {ask: Find the heat flux., answer: (T1 - T2) / (L1 / k1 + L2 / k2), unit: W/m^2}
