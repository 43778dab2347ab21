format: 1
id: axial/true-stress-before-necking
title: True stress in a tensile test
topics: [axial/testing]
difficulty: 1

text: |
  A ductile tensile specimen starts with a diameter of [[d]] and a gauge length of [[L_0]]. At a load of [[P]], before
  any necking, the gauge length is [[L]]. Take the volume of the metal as constant.

given:
  d: {choose: [8, 10, 12, 12.5, 14], unit: mm}
  L_0: {choose: [50, 60, 80], unit: mm}
  stretch: {from: 1.08, to: 1.22, step: 0.02}
  L: {formula: stretch * L_0, unit: mm}
  P: {from: 18, to: 80, step: 2, unit: kN}

require:
  - 320 [MPa] <= s <= 600 [MPa]

steps:
  s: {say: Engineering stress uses the original area., formula: 4 * P / (pi * d^2), unit: MPa}
  e: {say: Engineering strain uses the original length., formula: (L - L_0) / L_0}
  sigma:
    say: At constant volume $A L = A_0 L_0$, so the present area is the original one divided by $1 + e$.
    formula: s * (1 + e)
    unit: MPa
    verify: P / (pi / 4 * (d * sqrt(L_0 / L))^2)

parts:
  sigma: {ask: Find the true stress at this load.}

mistakes:
  original-area:
    say: That is the engineering stress. True stress uses the area that the specimen has now.
    replace: {sigma: s}
  divided:
    say: The specimen has become thinner, so the true stress is the larger of the two.
    replace: {sigma: s / (1 + e)}
  diameter-scaled:
    say: It is the area, not the diameter, that falls in the ratio of the lengths.
    replace: {sigma: s * (1 + e)^2}

examples:
  # 40 kN / 78.54 mm² = 509.3 MPa, times 1.2.
  - given: {d: 10 mm, L_0: 50 mm, stretch: 1.2, P: 40 kN}
    expect: {sigma: 611.2 MPa}
