format: 1
id: energy/quarter-ring
title: Deflection of a quarter ring
topics: [energy/castigliano]
difficulty: 3

text: |
  A light steel rod of diameter [[d]] forms a quarter circle AB of mean radius [[R]], in a vertical plane. It is built in
  at A, where it is upright. A downward force of [[P]] acts at the free end B. Take $E = [[E]]$, and consider bending only.

given:
  d: {from: 12, to: 24, step: 2, unit: mm}
  R: {from: 150, to: 400, step: 25, unit: mm}
  P: {from: 50, to: 400, step: 25, unit: N}
  E: 200 GPa
  asked:
    rows:
      - direction: vertical
        down: 1
        arm: '$R \sin\theta$'
        integral: '$\int \sin^2\theta\,d\theta = \pi/4$'
      - direction: horizontal
        down: 0
        arm: '$R(1 - \cos\theta)$'
        integral: '$\int (1 - \cos\theta) \sin\theta\,d\theta = 1/2$'

require:
  - R >= 10 * d
  - 30 [MPa] <= 32 * P * R / (pi * d^3) <= 160 [MPa]
  - P * R^2 / (E * I) <= 0.025

figure: {kind: frame, radius: R, load: P}

steps:
  I:
    say: The rod is thin beside its radius, so the theory of straight beams applies to each short length.
    formula: pi * d^4 / 64
    unit: mm^4
  delta:
    say: >-
      At an angle $\theta$ from B, the moment is $M = PR \sin\theta$. A unit [[direction]] force at B would add a moment
      $m$ of [[arm]]. Integrate $(Mm/EI)\,R\,d\theta$ from 0 to $\pi/2$, over which [[integral]].
    formula: if(down == 1, pi * P * R^3 / (4 * E * I), P * R^3 / (2 * E * I))
    unit: mm

parts:
  delta: {ask: 'Find the magnitude of the [[direction]] deflection of B.', answer: delta, marks: 2, sign: ignore}

mistakes:
  other-direction:
    say: That is the movement in the other direction. The unit force must point along the deflection that is wanted.
    replace: {down: 1 - down}
  straight:
    say: That is a straight cantilever of length $R$. Integrate along the arc, where $ds = R\,d\theta$.
    replace: {delta: P * R^3 / (3 * E * I)}
  polar:
    say: The rod bends in its own plane and does not twist, so use $I$ and not the polar moment.
    replace: {I: pi * d^4 / 32}

examples:
  - name: πPR³/4EI is 16PR³/Ed⁴ for a round rod
    given: {d: 20 mm, R: 200 mm, P: 250 N, direction: vertical}
    expect: {delta: 1 mm}
