format: 2
id: gallery/damped-response
title: Response of a damped system
text: |
  The plot shows the free vibration of a mass of [[m]] on a spring and a damper.

given:
  m: {from: 2, to: 20, step: 1, unit: kg}
  X: {from: 20, to: 40, step: 10, unit: mm}
  T_d: {from: 0.4, to: 1, step: 0.1, unit: s}
  zeta: {from: 0.03, to: 0.06, step: 0.01}

steps:
  w: {say: Read the period $T_d$ off the plot., formula: 2 * pi / T_d, unit: rad/s}

figure:
  kind: plot
  x: {name: t, from: 0, to: 3, unit: s}
  y: {name: x, unit: mm}
  curves:
    - formula: X * exp(-zeta * w * t) * cos(w * t)
    - {formula: X * exp(-zeta * w * t), style: dashed, label: Envelope}

parts:
  k: {ask: Estimate the stiffness of the spring., answer: m * w^2, unit: N/m, tolerance: 5%}
