format: 1
id: beams/glued-joint
title: Shear stress in a glued joint
topics: [beams/shear-stress]
difficulty: 2

text: |
  A timber beam AB is made of two planks, each [[b]] wide, glued one on top of the other into a rectangle [[h]] deep.
  The upper plank is [[t]] thick. The beam is simply supported over [[L]] and carries a uniform load of [[w]],
  which includes its own weight.

given:
  b: {from: 80, to: 140, step: 20, unit: mm}
  h: {from: 140, to: 240, step: 20, unit: mm}
  t: {from: 25, to: 60, step: 5, unit: mm}
  L: {from: 2, to: 4, step: 0.5, unit: m}
  w: {from: 3, to: 12, step: 1, unit: kN/m}

require:
  - t <= 0.34 * h
  - 4 [MPa] <= model.stress.peak <= 14 [MPa]

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: {AB: w}
  section: {shape: rectangle, width: b, depth: h}
  fibres: {glue: t}

steps:
  V:
    say: The shear force is largest beside the supports.
    formula: w * L / 2
    unit: kN
    verify: model.shear.peak
  I:
    say: The glue makes the planks bend as one section.
    formula: b * h^3 / 12
    unit: mm^4
  Q:
    say: The joint holds the upper plank. Its first moment is its area times the distance of its centroid from the neutral axis.
    formula: b * t * (h - t) / 2
    unit: mm^3
  tau:
    say: The shear stress along the joint equals the transverse shear stress at that level.
    formula: V * Q / (I * b)
    unit: kPa
    verify: model.shear_stress.A.glue
    figure: {kind: section_stress, shape: rectangle, width: b, depth: h, shear: V, fibre: t, unit: kPa}

parts:
  tau: {ask: Find the largest shear stress in the glue., answer: tau, marks: 2}

mistakes:
  at-the-axis:
    say: That is the stress at the neutral axis. The joint is nearer to the top, where the stress is less.
    replace: {Q: b * h^2 / 8}
  arm-to-the-joint:
    say: The arm in $Q$ runs to the centroid of the upper plank, not to the joint.
    replace: {Q: b * t * (h / 2 - t)}
  whole-load:
    say: Each support takes half of the load.
    replace: {V: w * L}

examples:
  - name: Three quarters of the peak, a quarter of the way down
    given: {b: 100 mm, h: 200 mm, t: 50 mm, L: 4 m, w: 5 kN/m}
    expect: {tau: 562.5 kPa}
