format: 1
id: energy/falling-weight
title: Stress from a falling weight
topics: [energy/impact, energy/strain-energy]
difficulty: 2

text: |
  A steel rod, [[L]] long and [[d]] in diameter, hangs from a rigid ceiling and ends in a rigid flange. A collar that
  weighs [[W]] is released from rest [[h]] above the flange, and slides down onto it. Take $E = [[E]]$. Assume that no
  energy is lost, that the rod stays elastic, and that the masses of the rod and flange are negligible.
  Do not neglect the rod's stretch in the distance that the collar falls.

given:
  L: {from: 1.5, to: 4, step: 0.5, unit: m}
  d: {from: 12, to: 24, step: 2, unit: mm}
  W: {from: 400, to: 2000, step: 200, unit: N}
  h: {from: 5, to: 40, step: 5, unit: mm}
  E: 200 GPa

require:
  - 60 [MPa] <= sigma_max <= 230 [MPa]

figure: {kind: drop, length: L, diameter: d, weight: W, height: h}

steps:
  sigma_st:
    say: If the collar were lowered gently, the stress would be
    formula: 4 * W / (pi * d^2)
    unit: MPa
  delta_st:
    say: The rod would then stretch by
    formula: sigma_st * L / E
    unit: mm
  n:
    say: At the lowest point the collar has lost $W(h + \delta)$, and the rod stores all of it. With $\delta = n\,\delta_{\text{st}}$, that balance is $n^2 - 2n = 2h/\delta_{\text{st}}$.
    formula: 1 + sqrt(1 + 2 * h / delta_st)
  sigma_max:
    say: The stress grows by the same impact factor as the stretch.
    formula: n * sigma_st
    unit: MPa
    verify: sqrt(2 * E * W * (h + sigma_max * L / E) / (pi * d^2 / 4 * L))

parts:
  sigma_max: {ask: Find the largest tensile stress in the rod., answer: sigma_max, marks: 2}

mistakes:
  sudden:
    say: A factor of two is for a load released while it just touches the flange. This one falls first.
    replace: {n: 2}
  no-half:
    say: The rod's force builds up from zero, so it stores half of the peak force times the stretch.
    replace: {n: 0.5 + sqrt(0.25 + h / delta_st)}
  stretch-ignored:
    say: The collar goes on falling while the rod stretches, and that work counts too.
    replace: {n: sqrt(2 * h / delta_st)}

examples:
  - name: 3.183 MPa static, and a factor of 36.46
    given: {L: 2 m, d: 20 mm, W: 1000 N, h: 20 mm}
    expect: {sigma_max: 116.1 MPa}
