format: 1
id: beams/triangular-load
title: Largest moment under a triangular load
topics: [beams/shear-and-moment]
difficulty: 2

text: |
  A light beam AB, [[L]] long, is simply supported at its ends. It carries a downward load that rises linearly from
  zero at A to [[w]] at B.

given:
  L: {from: 3, to: 9, step: 0.25, unit: m}
  w: {from: 6, to: 36, step: 1, unit: kN/m}

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: {AB: [0, w]}

steps:
  R_A:
    say: The resultant, $wL/2$, acts a third of the span from B. So A carries a third of it.
    formula: w * L / 6
    unit: kN
    verify: model.reaction.A
  x:
    say: The load on the first $x$ of the beam is a triangle of area $wx^2/2L$. The shear force is zero where that equals $R_A$.
    formula: sqrt(2 * R_A * L / w)
    unit: m
    verify: model.moment.max.at
  M_max:
    say: That triangle of load equals $R_A$ and acts $x/3$ from the cut. With the reaction it makes a couple whose arm is $2x/3$.
    formula: R_A * 2 * x / 3
    unit: kN*m
    verify: model.moment.max

parts:
  M_max: {ask: Find the magnitude of the largest bending moment., answer: M_max, marks: 2, sign: ignore}

mistakes:
  at-midspan:
    say: That is the moment at midspan. The load is not symmetric, so the peak lies nearer to B.
    replace: {M_max: w * L^2 / 16}
  as-a-point-load:
    say: The resultant stands in for the load only in finding reactions. A spread load bends the beam less.
    replace: {M_max: R_A * 2 * L / 3}
  wrong-centroid:
    say: A triangle's centroid is a third of its length from the tall end, which is at the cut.
    replace: {M_max: R_A * x / 3}

examples:
  - name: The tabulated 0.06415 wL²
    given: {L: 6 m, w: 12 kN/m}
    expect: {M_max: 27.71 kN*m}
