format: 2
id: gallery/two-masses
title: Two masses on springs
text: |
  Two equal masses hang from two equal springs, as shown. Each mass is [[m]], and each stiffness is [[k]].

given:
  m: {from: 2, to: 10, step: 1, unit: kg}
  k: {from: 400, to: 1200, step: 50, unit: N/m}

figure:
  kind: sketch
  labels: symbols
  points: {top: [0, 0], A: [0, -1], B: [0, -2.2]}
  draw:
    - {wall: top}
    - {spring: [top, A], value: k}
    - {spring: [A, B], value: k}
    - {mass: [A, B], value: m}
    - {displacement: A, direction: down, label: x_1}
    - {displacement: B, direction: down, label: x_2}

parts:
  omega: {ask: Find the lower natural frequency., answer: sqrt((3 - sqrt(5)) / 2 * k / m), unit: rad/s}
