format: 2
id: gallery/frequency-response
title: A family of frequency responses
text: |
  The plot shows the magnification of a forced vibration. A machine with $\zeta$ = [[zeta]] runs at $r$ = [[r_0]].

given:
  zeta: {from: 0.1, to: 0.3, step: 0.02}
  r_0: {from: 0.5, to: 2.5, step: 0.1}

figure:
  kind: plot
  x: {name: r, label: Frequency ratio $r$, from: 0, to: 3}
  y: {label: Magnification, from: 0, to: 4}
  curves:
    - {formula: 1 / abs(1 - r^2), label: $\zeta = 0$}
    - {formula: 1 / sqrt((1 - r^2)^2 + (0.3 * r)^2), label: $\zeta = 0.15$}
    - {formula: 1 / sqrt((1 - r^2)^2 + r^2), label: $\zeta = 0.5$}

parts:
  M: {ask: Find its magnification., answer: 1 / sqrt((1 - r_0^2)^2 + (2 * zeta * r_0)^2)}
