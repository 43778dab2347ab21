format: 2
id: gallery/loaded-frame
title: Frame with loads
text: |
  The frame is pinned at A and rests on a roller at D. It is [[h]] high and [[L]] wide, and carries [[w]] along BC, a
  force of [[P]] at B and a couple of [[M]] at C.

given:
  h: {from: 3, to: 4, step: 0.5, unit: m}
  L: {from: 4, to: 6, step: 1, unit: m}
  w: {from: 4, to: 12, step: 2, unit: kN/m}
  P: {from: 10, to: 30, step: 5, unit: kN}
  M: {from: 10, to: 40, step: 10, unit: kN*m}

figure:
  kind: sketch
  points: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  draw:
    - {bar: [A, B, C, D], size: 0.7}
    - {pin: A}
    - {roller: D}
    - {load: [B, C], value: w}
    - {force: B, direction: right, value: P}
    - {moment: C, sense: clockwise, side: right, value: M}
    - {dimension: [A, D], value: L}
    - {dimension: [A, B], value: h, side: right}
    - {letter: [A, B, C, D]}

parts:
  R: {ask: Find the upward reaction at D., answer: w * L / 2 + (P * h + M) / L, unit: kN}
