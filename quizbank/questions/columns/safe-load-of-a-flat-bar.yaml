format: 1
id: columns/safe-load-of-a-flat-bar
title: Safe load on a rectangular strut
topics: [columns/euler]
difficulty: 2

text: |
  A straight [[metal]] strut, [[L]] long, has a solid rectangular section of [[b]] by [[h]]. Each end is held by a
  ball joint, so it is free to rotate in any direction. Take $E = [[E]]$.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa}
      - {metal: aluminium alloy, E: 70 GPa}
  L: {from: 0.8, to: 2.4, step: 0.2, unit: m}
  b: {from: 30, to: 80, step: 5, unit: mm}
  h: {from: 20, to: 40, step: 5, unit: mm}
  n: {choose: [2, 2.5, 3]}

require:
  - 1.3 * h <= b <= 2.5 * h
  - 105 <= sqrt(12) * L / h <= 240

figure:
  - {kind: column, base: pinned, top: pinned, length: L, load: P}
  - {kind: beam_section, shape: rectangle, width: b, depth: h}

steps:
  I:
    say: The strut buckles about the axis with the smaller second moment, so the shorter side is the one that is cubed.
    formula: b * h^3 / 12
    unit: mm^4
  P_cr:
    say: With pinned ends, the effective length is the whole length.
    formula: pi^2 * E * I / L^2
    unit: kN
    figure: {kind: column, base: pinned, top: pinned, length: L, load: P_cr, buckled: true}
  P:
    say: Divide by the factor of safety.
    formula: P_cr / n
    unit: kN

parts:
  P: {ask: 'Find the largest axial load that leaves a factor of safety of [[n]] against Euler buckling.', answer: P, marks: 2}

mistakes:
  strong-axis:
    say: The strut is free to bend either way, and it buckles in the easier one.
    replace: {I: h * b^3 / 12}
  no-factor:
    say: That is the load at which it buckles. Apply the factor of safety.
    replace: {P: P_cr}
  ends-fixed:
    say: Ball joints let the ends turn, so they are pinned and not fixed.
    replace: {P_cr: 4 * P_cr}

examples:
  - name: I = 135,000 mm⁴
    given: {metal: steel, L: 2 m, b: 60 mm, h: 30 mm, n: 2}
    expect: {P: 33.31 kN}
