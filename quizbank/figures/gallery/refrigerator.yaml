format: 2
id: gallery/refrigerator
title: Refrigeration plant
text: |
  The evaporator of a refrigerator takes in [[Q]], and its compressor uses [[W]].

given:
  Q: {from: 6, to: 12, step: 1, unit: kW}
  W: {from: 2, to: 3, step: 0.05, unit: kW}

figure:
  kind: sketch
  points: {C: [0, 2], K: [3, 0], E: [0, -2], V: [-3, 0]}
  draw:
    - {condenser: C}
    - {compressor: K, direction: up}
    - {heat_exchanger: E, label: Evaporator}
    - {valve: V, label: Throttle}
    - {flow: [E, K, C, V, E]}
    - {heat_in: E, value: Q}
    - {heat_out: C}
    - {work_in: K, side: right, value: W}

parts:
  cop: {ask: Find the coefficient of performance., answer: Q / W}
