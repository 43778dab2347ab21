format: 1
id: springs/deflection-of-a-helical-spring
title: Deflection of a helical spring
topics: [springs/helical]
difficulty: 1

text: |
  A close-coiled helical spring has [[n]] active coils of mean diameter [[D]], wound from wire of diameter [[d]] with a
  shear modulus of [[G]]. It carries an axial load of [[W]], and its coils do not touch. Consider only the twisting of
  the wire.

given:
  d: {choose: [4, 5, 6, 8], unit: mm}
  D: {from: 30, to: 80, step: 5, unit: mm}
  n: {from: 6, to: 14, step: 1}
  G: {choose: [79, 80, 82], unit: GPa}
  W: {from: 100, to: 800, step: 50, unit: N}

require:
  - 6 <= D / d <= 11
  - 120 [MPa] <= 8 * W * D / (pi * d^3) <= 450 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: pi * D * n, outer: d, G: G}
  fixed: [A]
  torques: {B: W * D / 2}

figure: {kind: spring, wire: d, mean: D, coils: n, load: W}
diagrams: false

solution: |
  The wire is a shaft of length $\pi D n$, twisted by the torque $WD/2$. Its twist $TL/GJ$, acting on an arm of $D/2$,
  moves the load.

steps:
  k:
    say: Put together, these give the stiffness.
    formula: G * d^4 / (8 * D^3 * n)
    unit: N/mm
  delta:
    say: The spring is linear.
    formula: W / k
    unit: mm
    verify: 2 * model.energy / W

parts:
  delta: {ask: Find the deflection of the spring.}

mistakes:
  diameter-for-radius:
    say: The 64 in $64WR^3n/Gd^4$ goes with the coil's radius. With its diameter the factor is 8.
    replace: {k: k / 8}
  one-coil:
    say: That is the deflection of one coil. The coils are in series.
    replace: {k: k * n}
  outer-diameter:
    say: The load's arm reaches to the centre of the wire, so use the mean diameter as given.
    replace: {D: D + d}

examples:
  # k = 80,000 × 625 / (8 × 125,000 × 10) = 5 N/mm.
  - given: {d: 5 mm, D: 50 mm, n: 10, G: 80 GPa, W: 200 N}
    expect: {delta: 40 mm}
