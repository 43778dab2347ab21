format: 1
id: energy/post-and-arm
title: Deflection of a post and arm
topics: [energy/castigliano]
difficulty: 3

text: |
  An upright post AB, [[h]] tall, is built in at its foot A. A level arm BC, [[a]] long, is rigidly joined to its top.
  Both are light and have $EI = [[EI]]$. A downward force of [[P]] acts at C. Consider bending only.

given:
  h: {from: 2, to: 4, step: 0.25, unit: m}
  a: {from: 1, to: 2.5, step: 0.25, unit: m}
  P: {from: 1, to: 8, step: 0.5, unit: kN}
  EI: {from: 2000, to: 8000, step: 1000, unit: kN*m^2}

require:
  - 2 [mm] <= delta <= a / 100

figure: {kind: frame, height: h, arm: a, load: P}

steps:
  delta_BC:
    say: By Castigliano's theorem, $\delta = \int (M/EI)(\partial M/\partial P)\,ds$. In the arm, $M = Px$ at a distance $x$ from C.
    formula: P * a^3 / (3 * EI)
    unit: mm
  delta_AB:
    say: Every section of the post is the same distance from the line of the force, so $M = Pa$ all the way down.
    formula: P * a^2 * h / EI
    unit: mm
  delta:
    say: Add the two members.
    formula: delta_BC + delta_AB
    unit: mm

parts:
  delta: {ask: Find the magnitude of the vertical deflection of C., answer: delta, marks: 2, sign: ignore}

mistakes:
  rigid-post:
    say: The post bends too, and as its top turns it swings the arm down.
    replace: {delta: delta_BC}
  moment-tapers:
    say: The moment in the post is constant, so its integral has no factor of a third.
    replace: {delta_AB: P * a^2 * h / (3 * EI)}
  sideways:
    say: That is the horizontal movement of C.
    replace: {delta: P * a * h^2 / (2 * EI)}

examples:
  - name: Equal legs give 4PL³/3EI
    given: {h: 2 m, a: 2 m, P: 3 kN, EI: 4000 kN*m^2}
    expect: {delta: 8 mm}
