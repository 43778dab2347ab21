format: 2
id: gallery/lever-on-springs
title: Pivoted bar with a spring
text: |
  A light rigid bar [[L]] long is pivoted at O, and carries a mass of [[m]] at its end. A spring of stiffness [[k]] holds
  it [[a]] from O, and a torsion spring of stiffness [[k_t]] holds it at O.

given:
  L: {from: 0.8, to: 1.2, step: 0.1, unit: m}
  a: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  m: {from: 2, to: 8, step: 1, unit: kg}
  k: {from: 2, to: 6, step: 1, unit: kN/m}
  k_t: {from: 100, to: 400, step: 50, unit: N*m/rad}

figure:
  kind: sketch
  points: {O: [0, 0], A: [a, 0], B: [L, 0], top: {from: A, up: 3}}
  draw:
    - {bar: [O, B], size: 0.7}
    - {hinge: O}
    - {pin: O}
    - {torsion_spring: O, side: above, label: k_t}
    - {ball: B, value: m}
    - {spring: [top, A], value: k}
    - {wall: top}
    - {dimension: [O, A], value: a, side: below}
    - {dimension: [O, B], value: L, side: below}
    - {letter: O}

parts:
  omega: {ask: Find the natural frequency., answer: 'sqrt((k * a^2 + k_t) / (m * L^2))', unit: rad/s}
