format: 1
id: beams/joist-depth
title: Depth of a timber joist
topics: [beams/bending-stress]
difficulty: 1

text: |
  A timber joist AB of rectangular section, [[b]] wide, is simply supported over a span of [[L]]. It carries a uniform
  load of [[w]], which includes its own weight. The bending stress must not exceed [[sigma]].

given:
  b: {choose: [50, 63, 75, 100], unit: mm}
  L: {from: 2.5, to: 5, step: 0.25, unit: m}
  w: {from: 1, to: 5, step: 0.5, unit: kN/m}
  sigma: {from: 7, to: 12, step: 1, unit: MPa}

require:
  - 1.5 * b <= h <= 4 * b

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: {AB: w}
  section: {shape: rectangle, width: b, depth: h}

steps:
  M:
    say: The bending moment is largest at midspan.
    formula: w * L^2 / 8
    unit: kN*m
    verify: model.moment.max
  Z:
    say: The stress in the outer fibres is $M/Z$, so the section modulus must be at least
    formula: M / sigma
    unit: mm^3
    verify: model.section.Z
  h:
    say: For a rectangle, $Z = bh^2/6$.
    formula: sqrt(6 * Z / b)
    unit: mm
    figure: {kind: section_stress, shape: rectangle, width: b, depth: h, moment: M}

parts:
  h: {ask: Find the least depth $h$ of the joist., answer: h, marks: 2}

mistakes:
  point-load:
    say: That puts the whole load at midspan. Spread evenly, it gives half as much moment.
    replace: {M: w * L^2 / 4}
  twelve:
    say: The 12 belongs to $I = bh^3/12$. The section modulus is $I$ divided by half the depth.
    replace: {h: sqrt(12 * Z / b)}
  built-in:
    say: $wL^2/12$ is the end moment of a beam that is built in at both ends.
    replace: {M: w * L^2 / 12}

examples:
  - given: {b: 100 mm, L: 4 m, w: 4 kN/m, sigma: 12 MPa}
    expect: {h: 200 mm}
