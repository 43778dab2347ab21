format: 2
id: gallery/rankine-plant
title: Rankine cycle's plant
text: |
  In the plant shown, steam enters the turbine at [[p1]] and [[T1]]. Water leaves the condenser saturated at [[p2]].
  Ignore the work of the pump.

given:
  p1: {from: 3, to: 8, step: 1, unit: MPa}
  T1: {from: 400, to: 550, step: 10, unit: degC}
  p2: {from: 10, to: 20, step: 5, unit: kPa}

figure:
  kind: sketch
  points: {B: [0, 2], T: [3, 0], C: [0, -2], P: [-3, 0]}
  draw:
    - {boiler: B}
    - {turbine: T, direction: down}
    - {condenser: C}
    - {pump: P}
    - {flow: [B, T], label: '1: [[p1]], [[T1]]'}
    - {flow: [T, C], label: '2: [[p2]]'}
    - {flow: [C, P], label: 3}
    - {flow: [P, B], label: 4}
    - {heat_in: B, label: Q_in}
    - {heat_out: C, label: Q_out}
    - {work_out: T, side: right, label: W_T}
    - {work_in: P, side: left, label: W_P}

parts:
  q:
    ask: Find the heat that the boiler adds to each kilogram.
    answer: steam.h(p1, T1) - steam.hf(p2)
    unit: kJ/kg
