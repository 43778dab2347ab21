format: 1
id: beams/tee-cantilever-stresses
title: Tension and compression in a T-section
topics: [beams/bending-stress]
difficulty: 3

text: |
  A light steel cantilever AB, [[L]] long, carries a downward force of [[P]] at its free end B. Its section is a T with the
  flange on top. The flange is [[b]] wide, the overall depth is [[h]], and the flange and web are both [[t]] thick.

given:
  L: {from: 0.8, to: 2, step: 0.2, unit: m}
  P: {from: 2, to: 10, step: 1, unit: kN}
  b: {from: 80, to: 140, step: 20, unit: mm}
  h: {from: 100, to: 160, step: 20, unit: mm}
  t: {choose: [10, 12, 16, 20], unit: mm}

require:
  - 40 [MPa] <= sigma_c <= 165 [MPa]

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: fixed}
  forces: {B: P}
  section: {shape: T, width: b, depth: h, flange: t, web: t}

steps:
  A_f: {say: Split the T into a flange and the web below it. The flange's area is, formula: b * t, unit: mm^2}
  A_w: {say: The web's area is, formula: t * (h - t), unit: mm^2}
  c:
    say: The neutral axis passes through the centroid. Find its depth below the top from the first moments of the two areas.
    formula: (A_f * t / 2 + A_w * (h + t) / 2) / (A_f + A_w)
    unit: mm
    verify: model.section.top
  I:
    say: Add each rectangle's own second moment, and its area times the square of its distance from the axis.
    formula: A_f * (t^2 / 12 + (c - t / 2)^2) + A_w * ((h - t)^2 / 12 + ((h + t) / 2 - c)^2)
    unit: mm^4
    verify: model.section.I
  M:
    say: The moment is largest at the wall. It hogs the beam, which stretches the top.
    formula: P * L
    unit: kN*m
    verify: -model.moment.A
  sigma_t:
    say: The largest tension is at the top of the flange.
    formula: M * c / I
    unit: MPa
    verify: model.stress.A.top
  sigma_c:
    say: The largest compression is at the foot of the web, which is further from the axis.
    formula: M * (h - c) / I
    unit: MPa
    verify: -model.stress.min
    figure: {kind: section_stress, shape: T, width: b, depth: h, flange: t, web: t, moment: -M}

parts:
  sigma_t: {ask: Find the largest tensile bending stress., answer: sigma_t, marks: 2}
  sigma_c: {ask: Find the magnitude of the largest compressive bending stress., answer: sigma_c, sign: ignore}

mistakes:
  as-if-sagging:
    say: A cantilever under a downward load hogs. Which face does that stretch?
    replace: {sigma_t: M * (h - c) / I, sigma_c: M * c / I}
  half-depth:
    say: The neutral axis of a T is not at half its depth, so the two faces are at different distances from it.
    replace: {sigma_t: M * h / (2 * I), sigma_c: M * h / (2 * I)}
  no-parallel-axis:
    say: Neither rectangle is centred on the neutral axis, so each needs its parallel-axis term.
    replace: {I: A_f * t^2 / 12 + A_w * (h - t)^2 / 12}

examples:
  - name: Centroid 40 mm down, and I = 5.333×10⁶ mm⁴
    given: {L: 1 m, P: 4 kN, b: 100 mm, h: 120 mm, t: 20 mm}
    expect: {sigma_t: 30 MPa, sigma_c: 60 MPa}
