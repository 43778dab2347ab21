format: 1
id: torsion/twist-limit-in-diameters
title: A twist limit over a number of diameters
topics: [torsion/design, torsion/twist]
difficulty: 2

text: |
  A solid round steel shaft must carry a torque of [[T]]. Any length AB equal to [[n]] times its diameter may
  twist by no more than [[theta]]. Take $G = [[G]]$.

given:
  T: {from: 2, to: 60, step: 1, unit: kN*m}
  n: {choose: [12, 15, 18, 20, 24, 25, 30]}
  theta: {choose: [0.5, 0.75, 1, 1.25, 1.5], unit: deg}
  G: {choose: [78, 80, 82], unit: GPa}

require:
  - 20 [MPa] <= model.stress.AB <= 80 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: n * d, outer: d, G: G}
  torques: {A: -T, B: T}

steps:
  d:
    say: >-
      Put $L = nd$, with $n = [[n]]$, and $J = \pi d^4/32$ into $\theta = TL/GJ$. One power of $d$ cancels,
      leaving $\theta = 32Tn/\pi G d^3$. Solve for $d$, with the twist in radians.
    formula: cbrt(32 * T * n / (pi * G * theta))
    unit: mm
  twist_check: {formula: theta, unit: deg, verify: model.twist.AB, hidden: true}

parts:
  d: {ask: Find the least diameter that meets this limit. Do not round up to a stock size., answer: d, marks: 2}

mistakes:
  degrees:
    say: The torsion equation needs the twist in radians.
    replace: {theta: theta * 180 / pi}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {d: cbrt(64 * T * n / (pi * G * theta))}
  radii:
    say: Check the length and the constant in $J$. The length is counted in diameters, not radii.
    replace: {n: n / 2}

examples:
  - name: X18
    given: {T: 35 kN*m, n: 15, theta: 1 deg, G: 80 GPa}
    expect: {d: 156 mm}
  - name: X18 at the top of its range
    given: {T: 35 kN*m, n: 15, theta: 1 deg, G: 80 GPa}
    expect: {d: 157 mm}
