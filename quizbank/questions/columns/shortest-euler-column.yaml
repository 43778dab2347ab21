format: 1
id: columns/shortest-euler-column
title: The shortest column that Euler's formula fits
topics: [columns/slenderness, columns/euler]
difficulty: 2

text: |
  A solid round bar of diameter [[d]] is to be used as a column that is [[held]]. It is made of [[metal]], with
  $E = [[E]]$ and a proportional limit of [[sigma_p]].

given:
  ends:
    rows:
      - {held: pinned at both ends, base: pinned, top: pinned, K: 1}
      - {held: fixed at the base and free at the top, base: fixed, top: free, K: 2}
      - {held: 'fixed at both ends, with no sway', base: fixed, top: fixed, K: 0.5}
  material:
    rows:
      - {metal: mild steel, E: 200 GPa, sigma_p: 200 MPa}
      - {metal: structural steel, E: 210 GPa, sigma_p: 280 MPa}
      - {metal: aluminium alloy, E: 70 GPa, sigma_p: 220 MPa}
      - {metal: titanium alloy, E: 114 GPa, sigma_p: 750 MPa}
  d: {from: 20, to: 80, step: 2, unit: mm}

figure: {kind: column, base: base, top: top, length: L}

steps:
  lambda:
    say: The Euler stress is $\pi^2 E/\lambda^2$, where $\lambda$ is the slenderness ratio. It must not exceed the proportional limit, so $\lambda$ is at least
    formula: pi * sqrt(E / sigma_p)
  r:
    say: The radius of gyration is $\sqrt{I/A}$. For a solid circle that is
    formula: d / 4
    unit: mm
  L:
    say: The slenderness ratio is $KL/r$, and these ends give $K = [[K]]$.
    formula: lambda * r / K
    unit: mm
    verify: sqrt(pi^2 * E * (pi * d^4 / 64) / (sigma_p * pi * d^2 / 4)) / K
    figure: {kind: column, base: base, top: top, length: L, buckled: true}

parts:
  L: {ask: Find the least length $L$ for which Euler's formula applies., answer: L, marks: 2}

mistakes:
  radius-of-the-bar:
    say: The radius of gyration is not the radius of the bar. Find it from $\sqrt{I/A}$.
    replace: {r: d / 2}
  polar:
    say: That radius of gyration comes from the polar moment. Buckling uses $I$ about a diameter.
    replace: {r: d / sqrt(8)}
  effective-length:
    say: That is the effective length. The end conditions relate it to the real one.
    replace: {L: lambda * r}

examples:
  - name: The familiar slenderness of about 100 for mild steel
    given: {top: pinned, metal: mild steel, d: 40 mm}
    expect: {L: 993 mm}
