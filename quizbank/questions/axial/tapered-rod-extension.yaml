format: 1
id: axial/tapered-rod-extension
title: Extension of a tapered rod
topics: [axial/deformation]
difficulty: 2

text: |
  A solid round rod AB of [[metal]] ($E = [[E]]$) is [[L]] long. Its diameter falls linearly from [[d_A]] at the fixed
  end A to [[d_B]] at B, where an axial pull of [[P]] acts. Neglect the rod's weight.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa}
      - {metal: aluminium alloy, E: 70 GPa}
      - {metal: bronze, E: 110 GPa}
  L: {from: 0.5, to: 2, step: 0.25, unit: m}
  d_A: {from: 35, to: 60, step: 5, unit: mm}
  d_B: {choose: [15, 18, 20, 25], unit: mm}
  P: {from: 10, to: 60, step: 5, unit: kN}

require:
  - d_A >= 1.75 * d_B
  - 30 [MPa] <= 4 * P / (pi * d_B^2) <= 130 [MPa]

model:
  kind: bar
  segments:
    AB: {length: L, outer: [d_A, d_B], E: E}
  fixed: [A]
  forces: {B: P}

solution: |
  The force is the same at every section, but the area is not. Add up the extensions of thin slices, with the
  diameter $d(x)$ linear in $x$:
  $$\delta = \int_0^L \frac{4P\,dx}{\pi E\,d(x)^2} = \frac{4PL}{\pi E\,d_A d_B}$$

steps:
  A_e:
    say: So the rod stretches like a uniform one whose diameter is the geometric mean of the two ends.
    formula: pi / 4 * d_A * d_B
    unit: mm^2
  delta:
    say: Use that area in $PL/AE$.
    formula: P * L / (A_e * E)
    unit: mm
    verify: model.extension.AB

parts:
  delta: {ask: Find the extension of the rod., marks: 2}

mistakes:
  mean-diameter:
    say: The mean diameter makes the rod too stiff. The thin end stretches more than the thick end saves.
    replace: {A_e: pi / 16 * (d_A + d_B)^2}
  mean-area:
    say: It is $1/A$ that must be averaged along the rod, not $A$.
    replace: {A_e: pi / 8 * (d_A^2 + d_B^2)}
  small-end:
    say: The small end sets the largest stress, but the whole length shares in the extension.
    replace: {A_e: pi / 4 * d_B^2}

examples:
  # π × 40 × 20 / 4 = 628.3 mm².
  - given: {metal: steel, L: 1 m, d_A: 40 mm, d_B: 20 mm, P: 20 kN}
    expect: {delta: 0.1592 mm}
