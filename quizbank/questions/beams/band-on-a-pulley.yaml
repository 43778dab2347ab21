format: 1
id: beams/band-on-a-pulley
title: Stress in a band bent round a pulley
topics: [beams/bending-stress]
difficulty: 1

text: |
  A flat band of [[metal]], [[t]] thick and straight when unstressed, is wrapped round a pulley of diameter [[D]].
  Its Young's modulus is [[E]], and it stays elastic. Ignore any pull in the band.

given:
  material:
    rows:
      - {metal: spring steel, E: 205 GPa}
      - {metal: hard stainless steel, E: 190 GPa}
      - {metal: beryllium copper, E: 130 GPa}
  t: {from: 0.3, to: 1.2, step: 0.1, unit: mm}
  D: {from: 250, to: 900, step: 25, unit: mm}

require:
  - 100 [MPa] <= sigma <= 500 [MPa]

figure:
  kind: sketch
  description: A flat band wraps half way round a pulley. Its thickness is not to scale.
  size: 0.6
  points: {O: [0, 0], L: [-3, 0], R: [3, 0], P: [-3.15, 0], Q: [3.15, 0], U: [-3.15, -4], V: [3.15, -4], T: [0, 3.25]}
  draw:
    - {circle: O, radius: 3, fill: grey}
    - {arc: [Q, O, P], style: thick, colour: blue}
    - {line: [P, U], style: thick, colour: blue}
    - {line: [Q, V], style: thick, colour: blue}
    - {dimension: [L, R], side: none, label: 'Ø[[D]]'}
    - {note: T, side: above, label: 'band, [[t]] thick'}

steps:
  R:
    say: The neutral surface is the middle of the band, and the pulley sets its radius.
    formula: (D + t) / 2
    unit: mm
  y:
    say: The faces of the band are furthest from that surface.
    formula: t / 2
    unit: mm
  sigma:
    say: A fibre's strain is $y/R$, whatever moment it takes to bend the band.
    formula: E * y / R
    unit: MPa

parts:
  sigma: {ask: Find the largest bending stress in the band., answer: sigma}

mistakes:
  diameter-for-radius:
    say: The curvature is one over the radius, not one over the diameter.
    replace: {R: D}
  whole-thickness:
    say: Measure $y$ from the neutral surface, which is at the middle of the thickness.
    replace: {y: t}

examples:
  - name: A strain of one in a thousand
    given: {metal: spring steel, t: 0.5 mm, D: 500 mm}
    expect: {sigma: 205 MPa}
