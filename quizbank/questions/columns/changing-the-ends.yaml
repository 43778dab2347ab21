format: 1
id: columns/changing-the-ends
title: Changing a column's end conditions
topics: [columns/euler]
difficulty: 1

text: |
  A slender column is [[first]]. An identical column is [[second]]. Both buckle elastically under an axial load.

given:
  one:
    rows:
      - {first: pinned at both ends, K1: 1}
      - {first: fixed at one end and free at the other, K1: 2}
      - {first: 'fixed at both ends, with no sway', K1: 0.5}
  other:
    rows:
      - {second: pinned at both ends, K2: 1}
      - {second: fixed at one end and free at the other, K2: 2}
      - {second: 'fixed at both ends, with no sway', K2: 0.5}
      - {second: 'fixed at one end, and at the other free to sway but not to rotate', K2: 1}
      - {second: pinned at both ends and braced against sway in every direction at mid-length, K2: 0.5}

require:
  - K1 != K2

notation: {ratio: P_2 / P_1}

steps:
  ratio:
    say: The Euler load is $\pi^2 EI/(KL)^2$. The effective-length factor is $K_1 = [[K1]]$ for the first column and $K_2 = [[K2]]$ for the second.
    formula: (K1 / K2)^2

parts:
  ratio:
    type: choice
    ask: What is the ratio of the second column's buckling load to the first's?
    shuffle: false
    options:
      - {text: $1/16$, right: ratio == 1 / 16, say: 'Compare the effective lengths, and square their ratio.'}
      - {text: $1/4$, right: ratio == 1 / 4, say: 'Compare the effective lengths, and square their ratio.'}
      - {text: $4$, right: ratio == 4, say: 'Compare the effective lengths, and square their ratio.'}
      - {text: $16$, right: ratio == 16, say: 'Compare the effective lengths, and square their ratio.'}

mistakes:
  inverted:
    say: The column with the shorter effective length is the stronger one.
    replace: {ratio: 1 / ratio}
  not-squared:
    say: The buckling load goes as the inverse square of the effective length.
    replace: {ratio: K1 / K2}

examples:
  - given: {K1: 2, second: 'fixed at both ends, with no sway'}
    expect: {ratio: D}
