format: 1
id: beams/web-shear-stress
title: Largest shear stress in an I-beam
topics: [beams/shear-stress]
difficulty: 2

text: |
  A light steel I-beam AB is simply supported over a span of [[L]], and carries a downward force of [[P]] at its
  midpoint C. The section is [[h]] deep overall. Each flange is [[b]] wide and [[t_f]] thick, and the web is upright
  and [[t_w]] thick.

given:
  L: {from: 1.5, to: 3, step: 0.5, unit: m}
  P: {from: 60, to: 240, step: 20, unit: kN}
  h: {from: 200, to: 360, step: 20, unit: mm}
  b: {from: 100, to: 180, step: 20, unit: mm}
  t_f: {from: 10, to: 16, step: 2, unit: mm}
  t_w: {from: 6, to: 10, step: 2, unit: mm}

require:
  - model.stress.peak <= 200 [MPa]
  - 15 [MPa] <= tau_max <= 90 [MPa]
  - t_w < t_f

model:
  kind: beam
  points: {A: 0, C: L / 2, B: L}
  supports: {A: pin, B: roller}
  forces: {C: P}
  section: {shape: I, width: b, depth: h, flange: t_f, web: t_w}

steps:
  V:
    say: Each support carries half the load, and that is the size of the shear force on either side of C.
    formula: P / 2
    unit: kN
    verify: model.shear.peak
  I:
    say: Take the two spaces beside the web from the enclosing rectangle.
    formula: (b * h^3 - (b - t_w) * (h - 2 * t_f)^3) / 12
    unit: mm^4
    verify: model.section.I
  Q:
    say: The stress peaks at the neutral axis. Find the first moment of everything above it, which is one flange and half the web.
    formula: b * t_f * (h - t_f) / 2 + t_w * (h / 2 - t_f)^2 / 2
    unit: mm^3
  tau_max:
    say: Divide by the width that is cut at that level, which is the web's.
    formula: V * Q / (I * t_w)
    unit: MPa
    verify: model.shear_stress.peak
    figure: {kind: section_stress, shape: I, width: b, depth: h, flange: t_f, web: t_w, shear: V}

parts:
  tau_max:
    ask: Use the shear formula, $\tau = VQ/It$, to find the largest transverse shear stress in the beam.
    answer: tau_max
    marks: 2

mistakes:
  whole-load:
    say: The shear force is not the whole load. Each support takes half.
    replace: {V: P}
  flange-only:
    say: That is the stress at the top of the web. At the neutral axis, $Q$ includes half the web too.
    replace: {Q: b * t_f * (h - t_f) / 2}
  flange-width:
    say: Use the width of the section at the level where the stress is wanted.
    replace: {tau_max: V * Q / (I * b)}

examples:
  - name: I = 22.93×10⁶ mm⁴ and Q = 135,500 mm³
    given: {L: 1.5 m, P: 100 kN, h: 200 mm, b: 100 mm, t_f: 10 mm, t_w: 10 mm}
    expect: {tau_max: 29.55 MPa}
