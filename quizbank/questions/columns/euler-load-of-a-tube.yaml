format: 1
id: columns/euler-load-of-a-tube
title: Euler load of a tube
topics: [columns/euler]
difficulty: 1

text: |
  A straight steel tube, [[L]] long, has an outer diameter of [[D]] and an inner diameter of [[d]]. It stands as a
  column that is [[held]]. Take $E = [[E]]$.

given:
  ends:
    rows:
      - {held: pinned at both ends, base: pinned, top: pinned, K: 1, shape: one half-wave}
      - {held: fixed at the base and free at the top, base: fixed, top: free, K: 2, shape: half of a half-wave}
      - {held: 'fixed at both ends, with no sway', base: fixed, top: fixed, K: 0.5, shape: two half-waves}
  L: {from: 1.5, to: 7, step: 0.5, unit: m}
  D: {from: 50, to: 80, step: 5, unit: mm}
  d: {from: 35, to: 70, step: 5, unit: mm}
  E: {choose: [200, 210], unit: GPa}

require:
  - 0.7 * D <= d <= 0.9 * D
  - 105 <= 4 * L_e / sqrt(D^2 + d^2) <= 240

figure: {kind: column, base: base, top: top, length: L, load: P_cr}

steps:
  I:
    say: A column buckles by bending, so use the second moment about a diameter.
    formula: pi / 64 * (D^4 - d^4)
    unit: mm^4
  L_e:
    say: The effective length is that of one half-wave of the buckled shape. With these ends the column holds [[shape]], so the effective-length factor is $K = [[K]]$.
    formula: K * L
    unit: m
    figure: {kind: column, base: base, top: top, length: L, buckled: true}
  P_cr:
    say: Apply Euler's formula to that length.
    formula: pi^2 * E * I / L_e^2
    unit: kN

parts:
  P_cr: {ask: Find the Euler buckling load., answer: P_cr, marks: 2}

mistakes:
  polar:
    say: That uses the polar moment. Buckling is bending, and $I$ is half of it.
    replace: {I: pi / 32 * (D^4 - d^4)}
  factor-inverted:
    say: Holding the ends more firmly shortens the effective length, and freeing one lengthens it.
    replace: {L_e: L / K}
  solid:
    say: That is the load for a solid bar. Take the bore's second moment away.
    replace: {I: pi / 64 * D^4}

examples:
  - name: I = 329,400 mm⁴
    given: {top: pinned, L: 3 m, D: 60 mm, d: 50 mm, E: 200 GPa}
    expect: {P_cr: 72.24 kN}
  - given: {top: free, L: 1.5 m, D: 60 mm, d: 50 mm, E: 200 GPa}
    expect: {P_cr: 72.24 kN}
