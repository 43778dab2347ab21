format: 2
id: gallery/welded-tee
title: Tee joint with fillet welds
text: |
  Two fillet welds, each [[L]] long with legs of [[s]], carry a pull of [[P]].

given:
  L: {from: 80, to: 160, step: 20, unit: mm}
  s: {from: 6, to: 10, step: 2, unit: mm}
  P: {from: 40, to: 90, step: 5, unit: kN}

figure:
  kind: sketch
  size: 0.7
  draw:
    - {rectangle: [[-4, -1], [4, 0]], fill: hatch}
    - {rectangle: [[-0.5, 0], [0.5, 4]], fill: back_hatch}
    - {weld: [0.5, 0], side: above right, size: 1.5, label: '[[s]] fillet'}
    - {weld: [-0.5, 0], side: above left, size: 1.5}
    - {force: [0, 4], direction: up, end: tail, value: P}

parts:
  tau: {ask: Find the stress on the throats., answer: P / (sqrt(2) * s * L), unit: MPa}
