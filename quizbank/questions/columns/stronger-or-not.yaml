format: 1
id: columns/stronger-or-not
title: What makes a slender column stronger
topics: [columns/slenderness, columns/euler]
difficulty: 2

text: |
  A solid round steel column is pinned at both ends. Each change below is made on its own, and in every case the column
  is slender enough to buckle elastically.

given:
  target: {choose: [1.5, 2, 3, 3.5]}
  f_d: {choose: [1.1, 1.2, 1.3, 1.4]}
  f_L: {choose: [0.5, 0.6, 0.75, 0.9]}
  f_y: {choose: [2, 4]}
  k: {choose: [0.5, 0.6, 0.7, 0.8]}

require:
  - max(by_d, by_L, by_tube) > target
  - min(abs(by_d / target - 1), abs(by_L / target - 1), abs(by_tube / target - 1)) > 0.03

red_herrings: [f_y]
notation: {by_d: n_d, by_L: n_L, by_tube: 'n_{\text{tube}}'}

solution: |
  The Euler load is $\pi^2 EI/L^2$. It does not depend on the yield strength, so a stronger steel gains nothing.
  Find the factor $n$ by which each of the other changes multiplies it.

steps:
  by_d: {say: 'The second moment goes as the fourth power of the diameter, which is multiplied by $f_d$.', formula: f_d^4}
  by_L: {say: 'The load goes as the inverse square of the length, which is multiplied by $f_L$.', formula: 1 / f_L^2}
  by_tube:
    say: Let $k$ be the bore over the outer diameter. At equal area, the square of the tube's outer diameter is $1/(1 - k^2)$ times the bar's. Its second moment is therefore $(1 - k^4)/(1 - k^2)^2$ times the bar's.
    formula: (1 + k^2) / (1 - k^2)

parts:
  changes:
    type: multi
    ask: Which changes raise the buckling load to more than [[target]] times its first value?
    marks: 2
    options:
      - text: Multiplying the diameter by [[f_d]]
        right: by_d > target
        say: The load is proportional to $I$, and so to the fourth power of the diameter.
      - text: Multiplying the length by [[f_L]]
        right: by_L > target
        say: The load goes as the inverse square of the length.
      - text: Using a steel with [[f_y]] times the yield strength and the same Young's modulus
        say: Elastic buckling depends on stiffness, not on strength.
      - text: Using a tube of the same steel, length and cross-sectional area, whose bore is [[k]] times its outer diameter
        right: by_tube > target
        say: At equal area, a tube's second moment is $(1 + k^2)/(1 - k^2)$ times the bar's, where $k$ is the ratio of its diameters.

examples:
  - name: Factors of 2.07, 1.78, 1 and 2.13
    given: {target: 2, f_d: 1.2, f_L: 0.75, f_y: 4, k: 0.6}
    expect: {changes: A;D}
