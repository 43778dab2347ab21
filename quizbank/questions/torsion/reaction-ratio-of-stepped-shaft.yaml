format: 1
id: torsion/reaction-ratio-of-stepped-shaft
title: Ratio of the reactions of a stepped shaft
topics: [torsion/indeterminate]
difficulty: 2

text: |
  A solid steel shaft ABC ($G = [[G]]$) is fixed at both A and C. AB is [[L1]] long and [[d1]] in diameter.
  BC is [[L2]] long and [[d2]] in diameter. A torque of [[T]] acts at the step B.

given:
  d1: {from: 20, to: 60, step: 5, unit: mm}
  d2: {from: 25, to: 90, step: 5, unit: mm}
  L1: {from: 300, to: 900, step: 100, unit: mm}
  L2: {from: 300, to: 900, step: 100, unit: mm}
  T: {from: 400, to: 3000, step: 200, unit: N*m}
  G: 80 GPa

require:
  - 1.1 * d1 <= d2 <= 2 * d1
  - 10 [MPa] <= max(model.stress.AB, model.stress.BC) <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L1, outer: d1, G: G}
    BC: {length: L2, outer: d2, G: G}
  fixed: [A, C]
  torques: {B: T}

notation: {j: '\frac{J_2}{J_1}', ratio: '\frac{T_C}{T_A}'}

steps:
  j:
    say: Subscript 1 is AB, and 2 is BC. The polar moment goes as the fourth power of the diameter.
    formula: (d2 / d1)^4
  ratio:
    say: >-
      B has one rotation, whichever wall you measure from, so $T_A L_1/G J_1 = T_C L_2/G J_2$. Each wall takes
      torque in proportion to the stiffness of its side. Neither $G$ nor the size of the load matters.
    formula: j * L1 / L2
    verify: model.reaction.C / model.reaction.A

parts:
  ratio:
    ask: Find $T_C/T_A$, the ratio of the magnitudes of the reaction torques at C and A.
    answer: ratio
    marks: 2

mistakes:
  cubed:
    say: The cube of the diameter measures strength. The walls share the load by stiffness.
    replace: {j: (d2 / d1)^3}
  lengths-inverted:
    say: A longer shaft is less stiff, not more. Check where each length goes.
    replace: {ratio: j * L2 / L1}
  inverted:
    say: That is $T_A/T_C$. The stiffer side takes the larger torque.
    replace: {ratio: L2 / (j * L1)}

examples:
  - name: X2
    given: {d1: 30 mm, d2: 60 mm, L1: 500 mm, L2: 500 mm, T: 1000 N*m}
    expect: {ratio: 16}
