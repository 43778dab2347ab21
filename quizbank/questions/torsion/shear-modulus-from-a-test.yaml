format: 1
id: torsion/shear-modulus-from-a-test
title: Shear modulus from a torsion test
topics: [torsion/twist]
difficulty: 1

text: |
  A solid round metal specimen, [[d]] in diameter, is tested in torsion within its elastic range. Under a torque
  of [[T]], two sections A and B that are [[L]] apart turn through [[theta]] relative to each other.

given:
  d: {from: 12, to: 25, step: 1, unit: mm}
  L: {choose: [100, 150, 200, 250, 300], unit: mm}
  T: {from: 20, to: 240, step: 10, unit: N*m}
  theta: {from: 0.5, to: 3.5, step: 0.05, unit: deg}

require:
  - 25 [GPa] <= G <= 84 [GPa]
  - 20 [MPa] <= 16 * T / (pi * d^3) <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  torques: {A: -T, B: T}

steps:
  J:
    say: Start with the polar moment of the section.
    formula: pi * d^4 / 32
    unit: mm^4
  G:
    say: Rearrange $\theta = TL/GJ$. The twist must be in radians, and $L$ is the length over which it is measured.
    formula: T * L / (J * theta)
    unit: GPa
  twist_check: {formula: theta, unit: deg, verify: model.twist.AB, hidden: true}

parts:
  G: {ask: Find the shear modulus of the metal., answer: G}

mistakes:
  degrees:
    say: The torsion equation needs the twist in radians.
    replace: {theta: theta * 180 / pi}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi * d^4 / 64}
  diameter-as-radius:
    say: $J = \pi r^4/2$ takes the radius, and the size given is a diameter.
    replace: {J: pi * d^4 / 2}
