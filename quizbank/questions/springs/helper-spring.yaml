format: 1
id: springs/helper-spring
title: A second spring that joins in late
topics: [springs/combined]
difficulty: 3

text: |
  A plate B is held by a spring AB of stiffness [[k_1]]. A second spring CD, of stiffness [[k_2]], lies in line with it,
  and its free end C is [[g]] short of the plate. A and D are fixed, and both springs start unloaded. A force of [[W]]
  is applied slowly to the plate, toward C.

given:
  k_1: {from: 20, to: 60, step: 5, unit: N/mm}
  k_2: {from: 40, to: 120, step: 20, unit: N/mm}
  g: {from: 10, to: 25, step: 5, unit: mm}
  W: {from: 400, to: 3000, step: 200, unit: N}

require:
  - 1.4 * W_0 <= W <= 4 * W_0 or 0.5 * W_0 <= W <= 0.85 * W_0

model:
  kind: bar
  segments:
    AB: {stiffness: k_1}
    CD: {stiffness: k_2}
  fixed: [A, D]
  gaps: {BC: g}
  forces: {B: W}

steps:
  W_0:
    say: The first spring works alone until the gap closes, which takes this force.
    formula: k_1 * g
    unit: N
  u:
    say: Below that force only the first spring resists. Any force beyond it is resisted by both, in parallel.
    formula: if(W > W_0, g + (W - W_0) / (k_1 + k_2), W / k_1)
    unit: mm
    verify: model.displacement.B

parts:
  u: {ask: How far does the plate move?, marks: 2}

mistakes:
  gap-ignored:
    say: The second spring does nothing until the plate reaches it.
    replace: {u: W / (k_1 + k_2)}
  second-spring-ignored:
    say: The plate would pass the end of the second spring, so that one acts too.
    replace: {u: W / k_1}
  gap-assumed-closed:
    say: That assumes that the gap closes. This force is too small to bring the plate to the second spring.
    replace: {u: g + (W - W_0) / (k_1 + k_2)}
  first-spring-dropped:
    say: After the gap closes, the first spring goes on stretching and takes more force.
    replace: {u: 'if(W > W_0, g + (W - W_0) / k_2, u)'}

examples:
  # 400 N closes the gap, and the other 1,000 N meets 100 N/mm.
  - given: {k_1: 40 N/mm, k_2: 60 N/mm, g: 10 mm, W: 1400 N}
    expect: {u: 20 mm}
  - given: {k_1: 40 N/mm, k_2: 60 N/mm, g: 20 mm, W: 600 N}
    expect: {u: 15 mm}
