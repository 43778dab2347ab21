format: 1
id: torsion/joint-rotation-formula
title: Rotation of the joint in a built-in shaft
topics: [torsion/indeterminate, torsion/parallel]
difficulty: 2

text: |
  A stepped round shaft ABC, of shear modulus $G$, is fixed at both A and C. AB has length [[first]] and polar
  moment of area $[[n]]J$. BC has length [[second]] and polar moment of area $J$. A torque $T$ acts at B.

given:
  n: {from: 2, to: 8, step: 1}
  lengths:
    rows:
      - {first: $L$, second: $L$, a: 1, b: 1}
      - {first: $L/2$, second: $L$, a: 2, b: 1}
      - {first: $L$, second: $L/2$, a: 1, b: 2}
      - {first: $L/3$, second: $L$, a: 3, b: 1}
      - {first: $L$, second: $L/3$, a: 1, b: 3}
  # Never printed. The solver checks the coefficient on these values.
  T: 500 N*m
  L: 0.6 m
  G: 80 GPa
  J: 20 cm^4

model:
  kind: shaft
  segments:
    AB: {length: L / a, rigidity: n * G * J}
    BC: {length: L / b, rigidity: G * J}
  fixed: [A, C]
  torques: {B: T}

steps:
  c_AB: {formula: n * a, hidden: true}
  c_BC: {formula: b, hidden: true}
  c: {formula: c_AB + c_BC, verify: T * L / (G * J * model.rotation.B), hidden: true}

parts:
  theta:
    type: expression
    ask: Write the magnitude of the rotation of B, in radians.
    symbols: [T, L, G, J]
    answer: T * L / (c * G * J)
    marks: 2

mistakes:
  in-series:
    say: The two lengths lie end to end, but they are not in series. They share one twist, not one torque.
    replace: {c: 1 / (1 / c_AB + 1 / c_BC)}
  one-wall:
    say: That lets AB carry the whole torque. The wall at C resists too.
    replace: {c: c_AB}

solution: |
  Neither wall turns, so both lengths twist through the rotation $\theta$ of B. They act **in parallel**, and
  their stiffnesses add.

  Stiffness is rigidity divided by length. In units of $GJ/L$ it is [[c_AB]] for AB and [[c_BC]] for BC. So
  $$T = [[c]]\,\frac{GJ}{L}\,\theta$$
  $$\theta = \frac{TL}{[[c]]\,GJ}$$

examples:
  - name: X8
    given: {n: 2, a: 1, b: 1}
    expect: {theta: T*L/(3*G*J)}
