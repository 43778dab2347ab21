format: 2
id: gallery/feasible-region
title: Feasible region of a linear programme
text: |
  Maximise $Z = [[c]] x + 4 y$, where $2x + y \le [[a]]$ and $x + 2y \le [[b]]$, and neither $x$ nor $y$ is negative.

given:
  a: {from: 10, to: 16, step: 1}
  b: {from: 10, to: 16, step: 1}
  c: {from: 3, to: 7, step: 1}

figure:
  kind: plot
  x: {name: x, from: 0, to: 16}
  y: {name: y, from: 0, to: 16}
  areas:
    - {where: [2 * x + y <= a, x + 2 * y <= b], label: Feasible}

parts:
  Z: {ask: Find the largest value of $Z$., answer: c * (2 * a - b) / 3 + 4 * (2 * b - a) / 3}
