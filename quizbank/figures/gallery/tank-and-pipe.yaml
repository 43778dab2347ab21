format: 2
id: gallery/tank-and-pipe
title: Tank that drains through a pipe
text: |
  Water leaves a large tank through a pipe, whose open end is [[H]] below the surface. Ignore all losses, and
  take $g$ as [[g]].

given:
  H: {from: 4, to: 12, step: 0.05, unit: m}
  g: 9.81 m/s^2

figure:
  kind: sketch
  points:
    S: [7, 0]
    outlet: [7, -3]
    bend: [11, -3]
    foot: [11, -8]
    E: [16, -8]
    G: [14, -8]
  draw:
    - {tank: [[0, -4], [7, 1.5]], level: S, label: Water}
    - {pipe: [outlet, bend, foot, E]}
    - {gauge: G, side: above}
    - {velocity: E, direction: right, size: 0.7, label: V}
    - {dimension: [[0, 0], foot], along: vertical, side: left, value: H}

parts:
  V: {ask: Find the speed of the jet., answer: sqrt(2 * g * H), unit: m/s}
