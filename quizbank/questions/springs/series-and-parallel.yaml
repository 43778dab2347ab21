format: 1
id: springs/series-and-parallel
title: Springs in series and in parallel
topics: [springs/combined]
difficulty: 1

text: |
  Two springs, of stiffness [[k_1]] and [[k_2]], hang side by side from a support A and hold a plate B, which is guided
  so that it stays level. A third spring, of stiffness [[k_3]], hangs from the plate and carries a load of [[W]] at its
  lower end C. Neglect the weights of the springs and the plate.

given:
  k_1: {from: 10, to: 30, step: 5, unit: N/mm}
  k_2: {from: 12, to: 36, step: 6, unit: N/mm}
  k_3: {choose: [16, 20, 25, 32, 40], unit: N/mm}
  W: {from: 200, to: 900, step: 100, unit: N}

model:
  kind: bar
  segments:
    AB:
      layers:
        left: {stiffness: k_1}
        right: {stiffness: k_2}
    BC: {stiffness: k_3}
  fixed: [A]
  forces: {C: W}

figure: {upright: true}

steps:
  k_p: {say: 'The upper springs share one deflection, so their stiffnesses add.', formula: k_1 + k_2, unit: N/mm}
  delta:
    say: The whole load passes through that pair and through the lower spring, so their deflections add.
    formula: W / k_p + W / k_3
    unit: mm
    verify: model.displacement.C

parts:
  delta: {ask: How far does C move down under the load?}

mistakes:
  all-parallel:
    say: The lower spring is in series with the pair, so its stiffness does not add to theirs.
    replace: {delta: W / (k_p + k_3)}
  all-series:
    say: The upper springs share the load. Neither carries all of it.
    replace: {k_p: k_1 * k_2 / (k_1 + k_2)}
  plate-held:
    say: That is the stretch of the lower spring alone. The plate moves too.
    replace: {delta: W / k_3}

examples:
  # 10 mm and 20 mm.
  - given: {k_1: 20 N/mm, k_2: 30 N/mm, k_3: 25 N/mm, W: 500 N}
    expect: {delta: 30 mm}
