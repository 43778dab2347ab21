format: 1
id: beams/changing-one-size
title: What one change does to a beam
topics: [beams/deflection, beams/bending-stress, beams/shear-stress]
difficulty: 2

text: |
  A light, slender cantilever of solid rectangular section carries a vertical force at its free end.
  Its [[quantity]] is then [[changed]], and everything else is kept the same. It is elastic both before and after.

given:
  # The powers of the changed quantity in the bending stress, shear stress, slope and deflection, and in a slip for each.
  subject:
    rows:
      - {quantity: depth, p1: -2, p2: -1, p3: -3, p4: -3, q1: -3, q2: -2, q3: -2, q4: -4}
      - {quantity: width, p1: -1, p2: -1, p3: -1, p4: -1, q1: -2, q2: 0, q3: -2, q4: -3}
      - {quantity: length, p1: 1, p2: 0, p3: 2, p4: 3, q1: 2, q2: 1, q3: 3, q4: 4}
      - {quantity: Young's modulus, p1: 0, p2: 0, p3: -1, p4: -1, q1: 1, q2: -1, q3: 0, q4: 1}
  change:
    rows:
      - {changed: doubled, f: 2}
      - {changed: halved, f: 0.5}
  ok1: {choose: [0, 1]}
  ok2: {choose: [0, 1]}
  ok3: {choose: [0, 1]}
  ok4: {choose: [0, 1]}
  said_sigma: {formula: 'f^if(ok1 == 1, p1, q1)'}
  said_tau: {formula: 'f^if(ok2 == 1, p2, q2)'}
  said_theta: {formula: 'f^if(ok3 == 1, p3, q3)'}
  said_delta: {formula: 'f^if(ok4 == 1, p4, q4)'}

require:
  - ok1 + ok2 + ok3 + ok4 >= 1

steps:
  by_sigma: {formula: f^p1, hidden: true}
  by_tau: {formula: f^p2, hidden: true}
  by_theta: {formula: f^p3, hidden: true}
  by_delta: {formula: f^p4, hidden: true}

parts:
  statements:
    type: multi
    ask: Which of these ratios, of the new value to the old, are right?
    marks: 2
    options:
      - text: 'Largest bending stress: [[said_sigma]]'
        right: said_sigma == by_sigma
        say: The bending stress is the moment at the wall over the section modulus, $bh^2/6$.
      - text: 'Largest transverse shear stress: [[said_tau]]'
        right: said_tau == by_tau
        say: The largest shear stress is one and a half times the shear force over the area.
      - text: 'Slope at the free end: [[said_theta]]'
        right: said_theta == by_theta
        say: The slope is $PL^2/2EI$, with $I = bh^3/12$.
      - text: 'Deflection at the free end: [[said_delta]]'
        right: said_delta == by_delta
        say: The deflection is $PL^3/3EI$, with $I = bh^3/12$.

solution: |
  Write each quantity in terms of the force $P$, length $L$, width $b$, depth $h$ and modulus $E$.
  Then multiply the [[quantity]] by [[f]].

  | Quantity | Varies as | New ÷ old |
  |---|---|---|
  | Bending stress | $PL/bh^2$ | [[by_sigma]] |
  | Shear stress | $P/bh$ | [[by_tau]] |
  | Slope | $PL^2/Ebh^3$ | [[by_theta]] |
  | Deflection | $PL^3/Ebh^3$ | [[by_delta]] |

examples:
  - given: {quantity: depth, changed: doubled, ok1: 1, ok2: 0, ok3: 0, ok4: 1}
    expect: {statements: A;D}
