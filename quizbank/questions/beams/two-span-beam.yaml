format: 1
id: beams/two-span-beam
title: A beam continuous over two spans
topics: [beams/indeterminate, beams/shear-and-moment]
difficulty: 3

text: |
  A uniform beam ABC is continuous over three rigid supports at the same level: a pin at A, and rollers at B and C.
  AB is [[a]] and BC is [[b]]. A uniform downward load of [[w]], which includes the beam's weight, covers both spans.

given:
  a: {from: 3, to: 7, step: 0.5, unit: m}
  b: {from: 3, to: 7, step: 0.5, unit: m}
  w: {from: 8, to: 30, step: 2, unit: kN/m}

require:
  - 0.6 * b <= a <= 1.7 * b

model:
  kind: beam
  points: {A: 0, B: a, C: a + b}
  supports: {A: pin, B: roller, C: roller}
  loads: {AC: w}

notation: {kink: 'EI\,\theta', closing: 'EI\,f'}

solution: Let $a$ be the span AB, $b$ the span BC, and $w$ the load on each unit of length.

steps:
  kink:
    say: Put a hinge at B, to leave two simple spans. The end of a span of length $l$ turns by $wl^3/24EI$, so a kink $\theta$ opens.
    formula: w * (a^3 + b^3) / 24
    unit: kN*m^2
  closing:
    say: A unit hogging moment at B turns each of those ends back by $l/3EI$, which closes the kink by $f$.
    formula: (a + b) / 3
    unit: m
  M_B:
    say: The real beam has no kink, so the hogging moment is the one that just closes it.
    formula: kink / closing
    unit: kN*m
    verify: -model.moment.B
  R_B:
    say: B takes half the load of each span, and the extra shear that its moment causes in each.
    formula: w * (a + b) / 2 + M_B / a + M_B / b
    unit: kN
    verify: model.reaction.B

parts:
  M_B: {ask: Find the magnitude of the bending moment at B., answer: M_B, marks: 2, sign: ignore}
  R_B: {ask: Find the upward reaction at B., answer: R_B}

mistakes:
  far-ends-fixed:
    say: $wl^2/12$ belongs to a span that is built in at both ends. A and C are free to turn.
    replace: {M_B: w * (a^2 + b^2) / 24}
  one-span-resists:
    say: The moment at B bends both spans, so both help to close the kink.
    replace: {closing: a / 3}
  simple-spans:
    say: That treats the spans as separate. The hogging moment draws more load onto the middle support.
    replace: {R_B: w * (a + b) / 2}

examples:
  - name: Equal spans give wl²/8 and 5wl/4
    given: {a: 4 m, b: 4 m, w: 10 kN/m}
    expect: {M_B: 20 kN*m, R_B: 50 kN}
  - given: {a: 4 m, b: 6 m, w: 10 kN/m}
    expect: {M_B: 35 kN*m}
