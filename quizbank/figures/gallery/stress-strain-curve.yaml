format: 2
id: gallery/stress-strain-curve
title: Stress–strain curve of mild steel
text: |
  The plot shows a tensile test on mild steel. It is not to scale.

figure:
  kind: plot
  x: {label: Strain, ticks: none}
  y: {label: Stress, ticks: none}
  points: {P: [1, 6], Q: [1.4, 5.2], R: [7, 9], S: [10, 7]}
  curves:
    - through: [[0, 0], P, Q, [2.6, 5.2], R, S]
      along: [straight, straight, straight, smooth, smooth]

parts:
  necking:
    type: choice
    ask: At which point does necking begin?
    options: [P, Q, {text: R, right: true}, S]
