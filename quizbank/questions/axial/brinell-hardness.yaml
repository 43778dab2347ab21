format: 1
id: axial/brinell-hardness
title: The Brinell hardness number
topics: [axial/testing]
difficulty: 1

text: |
  In a Brinell test, a ball of diameter [[D]] is pressed into a metal by a load of [[P]]. The impression that it leaves
  has a diameter of [[d]].

given:
  test:
    rows:
      - {D: 10 mm, P: 3000 kgf}
      - {D: 10 mm, P: 1000 kgf}
      - {D: 10 mm, P: 500 kgf}
      - {D: 5 mm, P: 750 kgf}
      - {D: 5 mm, P: 250 kgf}
  share: {from: 0.38, to: 0.58, step: 0.004}
  d: {formula: share * D, unit: mm}

steps:
  h:
    say: The impression is a cap of the ball. Pythagoras gives its depth, and $D - \sqrt{D^2 - d^2}$ needs all its digits.
    formula: (D - sqrt(D^2 - d^2)) / 2
    unit: mm
  A:
    say: The test uses the curved area of that cap.
    formula: pi * D * h
    unit: mm^2
    verify: pi * (d^2 / 4 + h^2)
  H:
    say: The hardness number is the load in kilograms-force on each square millimetre, written without its unit.
    formula: P / A
    unit: kgf/mm^2
  HB: {formula: 'H / 1 [kgf/mm^2]', hidden: true}

parts:
  HB: {ask: Find the Brinell hardness number.}

mistakes:
  projected-area:
    say: That uses the flat circle, which gives the Meyer hardness. Brinell's test uses the curved area.
    replace: {A: pi / 4 * d^2}
  two-left-out:
    say: The depth is half of $D - \sqrt{D^2 - d^2}$.
    replace: {h: 2 * h}
  newtons:
    say: The Brinell number takes the load in kilograms-force, not in newtons.
    replace: {HB: 'H / 1 [MPa]'}

examples:
  # The familiar table entry for a 4 mm impression at 3000 kgf.
  - given: {D: 10 mm, P: 3000 kgf, share: 0.4}
    expect: {HB: '229'}
