format: 1
id: columns/buckling-by-heat
title: Temperature rise that buckles a rod
topics: [columns/euler, columns/slenderness]
difficulty: 3

text: |
  A straight, solid round [[metal]] rod, [[L]] long and [[d]] in diameter, is [[held]] two rigid walls that cannot move.
  It is free of stress at first, and is then heated uniformly. Its coefficient of thermal expansion is [[alpha]].
  Ignore its weight.

given:
  ends:
    rows:
      - {held: pinned at its ends between, K: 1}
      - {held: built in at its ends between, K: 0.5}
  material:
    rows:
      - {metal: steel, alpha: 12e-6 1/K}
      - {metal: aluminium alloy, alpha: 23e-6 1/K}
      - {metal: brass, alpha: 19e-6 1/K}
  L: {from: 0.8, to: 3, step: 0.1, unit: m}
  d: {from: 12, to: 30, step: 2, unit: mm}

require:
  - 110 <= lambda <= 260

notation: {dT: \Delta T}

steps:
  r:
    say: The radius of gyration of a solid circle is $\sqrt{I/A}$.
    formula: d / 4
    unit: mm
  lambda:
    say: These ends give an effective-length factor of $K = [[K]]$, so the slenderness ratio is
    formula: K * L / r
  dT:
    say: The walls stop the rod from growing, which compresses it with a stress $E\alpha\,\Delta T$. It buckles when that reaches the Euler stress, $\pi^2 E/\lambda^2$. The modulus cancels.
    formula: pi^2 / (alpha * lambda^2)
    unit: K
    verify: pi^2 * (pi * d^4 / 64) / ((K * L)^2 * alpha * pi * d^2 / 4)

parts:
  dT: {ask: Find the rise in temperature at which the rod buckles elastically., answer: dT, marks: 2}

mistakes:
  other-ends:
    say: The effective length is the whole length for pinned ends, and half of it for built-in ends.
    replace: {K: 0.5 / K}
  polar:
    say: That uses the polar moment. Buckling uses $I$ about a diameter.
    replace: {r: d / sqrt(8)}

examples:
  - name: A slenderness of 200
    given: {K: 1, metal: steel, L: 1 m, d: 20 mm}
    expect: {dT: 20.56 K}
