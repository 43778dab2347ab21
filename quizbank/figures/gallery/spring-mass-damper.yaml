format: 2
id: gallery/spring-mass-damper
title: Spring, mass and damper
text: |
  A mass of [[m]] is held by a spring of stiffness [[k]] and a damper with a coefficient of [[c]].

given:
  m: {from: 4, to: 20, step: 2, unit: kg}
  k: {from: 2, to: 9, step: 1, unit: kN/m}
  c: {from: 40, to: 120, step: 10, unit: N*s/m}

figure:
  kind: sketch
  points: {W: [0, 0], M: [4, 0]}
  draw:
    - {wall: W}
    - {spring: [W, M], value: k}
    - {damper: [W, M], value: c}
    - {mass: M, value: m, rests_on: wheels}
    - {force: M, direction: right, label: $F(t)$}
    - {displacement: M, direction: right, label: x}

parts:
  zeta: {ask: Find the damping ratio., answer: c / (2 * sqrt(k * m))}
