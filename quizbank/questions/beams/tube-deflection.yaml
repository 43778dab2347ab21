format: 1
id: beams/tube-deflection
title: Deflection of a simply supported tube
topics: [beams/deflection]
difficulty: 1

text: |
  A round [[metal]] tube AB has an outer diameter of [[D]] and an inner diameter of [[d]]. It is simply supported over
  a span of [[L]], and a downward force of [[P]] acts at its midpoint C. Take $E = [[E]]$, and
  ignore the tube's weight.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa}
      - {metal: aluminium alloy, E: 70 GPa}
  D: {from: 50, to: 100, step: 10, unit: mm}
  d: {from: 40, to: 90, step: 5, unit: mm}
  L: {from: 1.5, to: 3, step: 0.25, unit: m}
  P: {from: 0.5, to: 6, step: 0.5, unit: kN}

require:
  - 0.7 * D <= d <= 0.88 * D
  - 20 [MPa] <= model.stress.peak <= 140 [MPa]
  - delta <= L / 150

model:
  kind: beam
  points: {A: 0, C: L / 2, B: L}
  supports: {A: pin, B: roller}
  forces: {C: P}
  E: E
  section: {shape: tube, outer: D, inner: d}

steps:
  I:
    say: Bending uses the second moment about a diameter.
    formula: pi / 64 * (D^4 - d^4)
    unit: mm^4
    verify: model.section.I
  delta:
    say: By symmetry the tube is level at C. So each half is a cantilever of length $L/2$, pushed up at its tip by $P/2$.
    formula: P * L^3 / (48 * E * I)
    unit: mm
    verify: model.deflection.max

parts:
  delta: {ask: Find the magnitude of the largest deflection., answer: delta, sign: ignore}

mistakes:
  polar:
    say: That uses the polar moment, which is for torsion. $I$ is half of it.
    replace: {I: pi / 32 * (D^4 - d^4)}
  spread-load:
    say: The coefficient 5/384 is for a load that is spread over the span.
    replace: {delta: 5 * P * L^3 / (384 * E * I)}
  built-in:
    say: The coefficient 1/192 is for built-in ends. Simple supports let the ends turn.
    replace: {delta: P * L^3 / (192 * E * I)}

examples:
  - name: I = 329,400 mm⁴
    given: {metal: steel, D: 60 mm, d: 50 mm, L: 2 m, P: 1 kN}
    expect: {delta: 2.53 mm}
