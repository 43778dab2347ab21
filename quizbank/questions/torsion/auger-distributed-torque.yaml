format: 1
id: torsion/auger-distributed-torque
title: Twist of a drill rod with friction along its length
topics: [torsion/twist]
difficulty: 2

text: |
  A solid steel drill rod AB, [[L]] long and [[d]] in diameter, is driven at a steady speed from its top end A,
  which is on the left in the figure.
  The soil resists with a uniform torque of [[q]] (torque per unit length) along the whole rod.
  The bit at the bottom end B meets a further resisting torque of [[T_B]]. Take $G = [[G]]$.

given:
  L: {from: 2, to: 6, step: 0.5, unit: m}
  d: {from: 35, to: 60, step: 5, unit: mm}
  q: {from: 50, to: 300, step: 25, unit: N*m/m}
  T_B: {from: 100, to: 800, step: 50, unit: N*m}
  G: 80 GPa

require:
  - 0.4 * T_B <= q * L <= 6 * T_B
  - 20 [MPa] <= model.stress.AB <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G, load: q}
  torques: {A: -T_A, B: T_B}

steps:
  T_A:
    say: A section at a height $x$ above the bit carries $T_B + qx$. So the torque rises linearly to this value at the top.
    formula: T_B + q * L
    unit: N*m
    verify: model.torque.AB
  T_mean:
    say: The twist is the area under the torque diagram divided by $GJ$. The diagram is a trapezium, whose mean height is the average of its ends.
    formula: (T_A + T_B) / 2
    unit: N*m
  J:
    say: The section is a solid circle.
    formula: pi / 32 * d^4
    unit: mm^4
  theta:
    say: The area of the diagram is its mean height times the length.
    formula: T_mean * L / (G * J)
    unit: deg
    verify: model.twist.AB

parts:
  theta: {ask: Find the magnitude of the twist between A and B., answer: theta, marks: 2, sign: ignore}

mistakes:
  peak-torque-throughout:
    say: Only the top section carries the whole driving torque. Sketch how the torque varies down the rod.
    replace: {T_mean: T_A}
  bit-forgotten:
    say: That is the twist from the soil alone. The torque at the bit also passes through the rod.
    replace: {T_mean: q * L / 2}
  bit-torque-halved:
    say: The torque diagram is not a triangle, because it does not fall to zero at the bit.
    replace: {T_mean: T_A / 2}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi / 64 * d^4}
