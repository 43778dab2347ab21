format: 1
id: torsion/torque-to-moment-ratio
title: Torque and moment from their peak stresses
topics: [torsion/combined]
difficulty: 1

text: |
  A [[section]] round shaft carries a bending moment $M$ and a torque $T$. The largest bending stress due to $M$
  is [[relation]] the largest shear stress due to $T$.

given:
  section: {choose: [solid, hollow]}
  stresses:
    rows:
      - {relation: half, n: 0.5}
      - {relation: equal to, n: 1}
      - {relation: twice, n: 2}
      - {relation: four times, n: 4}

steps:
  ratio: {formula: 2 / n, hidden: true}

parts:
  ratio:
    type: choice
    ask: What is $T/M$?
    shuffle: false
    options:
      - text: '0.5'
        right: ratio == 0.5
        say: The ratio depends on the two stresses, and on how $J$ compares with $I$ for a round section.
      - text: '1'
        right: ratio == 1
        say: The ratio depends on the two stresses, and on how $J$ compares with $I$ for a round section.
      - text: '2'
        right: ratio == 2
        say: The ratio depends on the two stresses, and on how $J$ compares with $I$ for a round section.
      - text: '4'
        right: ratio == 4
        say: The ratio depends on the two stresses, and on how $J$ compares with $I$ for a round section.

solution: |
  Both stresses peak at the outer radius $R$, where $\sigma = MR/I$ and $\tau = TR/J$.
  Any round section, solid or hollow, has $J = 2I$. So
  $$\frac{\sigma}{\tau} = \frac{2M}{T}$$

  Here $\sigma/\tau = [[n]]$, which gives $T/M = [[ratio]]$.

examples:
  - name: X16
    given: {section: solid, relation: equal to}
    expect: {ratio: C}
