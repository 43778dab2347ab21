format: 1
id: energy/stepped-cantilever-formula
title: Tip deflection of a stiffened cantilever
topics: [energy/castigliano, beams/deflection]
difficulty: 2

text: |
  A light cantilever AB is built in at A and carries a downward force $P$ at B. The length AC is [[inner]], and has
  flexural rigidity $[[n]]EI$. The length CB is $L$, and has flexural rigidity $EI$. Consider bending only.

given:
  n: {from: 2, to: 6, step: 1}
  root:
    rows:
      - {inner: $L$, m: 1}
      - {inner: $2L$, m: 2}
      - {inner: $3L$, m: 3}
  # Never printed. The solver checks the coefficient on these values.
  P: 2 kN
  L: 0.5 m
  E: 200 GPa
  I: 400 cm^4

model:
  kind: beam
  points: {A: 0, C: m * L, B: m * L + L}
  supports: {A: fixed}
  forces: {B: P}
  segments:
    AC: {rigidity: n * E * I}
    CB: {rigidity: E * I}

steps:
  reach: {formula: m + 1, hidden: true}
  cubes: {formula: reach^3 - 1, hidden: true}
  above: {formula: n + cubes, hidden: true}
  below: {formula: 3 * n, verify: above * P * L^3 / (E * I * model.deflection.B), hidden: true}

parts:
  delta:
    type: expression
    ask: Write the downward deflection of B.
    symbols: [P, L, E, I]
    answer: above * P * L^3 / (below * E * I)
    marks: 2

mistakes:
  separate-cantilevers:
    say: AC carries the moment of $P$ about C as well as the force itself. Measure $x$ from B in both lengths.
    replace: {cubes: m^3}
  rigid-root:
    say: AC is stiffer than CB, but it is not rigid.
    replace: {cubes: 0}

solution: |
  At a distance $x$ from B, the moment has magnitude $M = Px$, so $\partial M/\partial P = x$. By Castigliano's theorem,
  $$\delta = \int_0^L \frac{Px^2}{EI}\,dx + \int_L^{[[reach]]L} \frac{Px^2}{[[n]]EI}\,dx$$
  $$\delta = \frac{PL^3}{3EI}\left(1 + \frac{[[cubes]]}{[[n]]}\right) = \frac{[[above]]\,PL^3}{[[below]]\,EI}$$

examples:
  - name: The textbook 3Pl³/16EI, with l = 2L
    given: {n: 2, m: 1}
    expect: {delta: 3*P*L^3/(2*E*I)}
