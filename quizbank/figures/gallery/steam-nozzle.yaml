format: 2
id: gallery/steam-nozzle
title: Nozzle
text: |
  Steam enters a nozzle slowly, and its enthalpy falls by [[dh]] on the way through.

given:
  dh: {from: 100, to: 300, step: 2, unit: kJ/kg}

figure:
  kind: sketch
  points: {A: [0, 0], N: [1, 0], B: [2, 0]}
  draw:
    - {nozzle: N, size: 1.8}
    - {flow: [A, N], label: $V_1 \approx 0$}
    - {flow: [N, B], label: V_2}
    - {ellipse: N, width: 0.9, height: 0.8, style: dashed, colour: blue}

parts:
  V2: {ask: Find the speed at the exit., answer: sqrt(2 * dh), unit: m/s}
