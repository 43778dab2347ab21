format: 1
id: columns/eccentric-load-on-a-pier
title: Stress in a pier under an eccentric load
topics: [columns/eccentric, beams/bending-stress]
difficulty: 2

text: |
  A short concrete pier has a rectangular section, [[h]] by [[b]]. A vertical compressive load of [[P]] acts on its top,
  [[e]] from the centroid along the axis of symmetry that is parallel to the [[h]] side. Ignore the pier's weight, and take
  the concrete to be elastic and uncracked.

given:
  h: {from: 300, to: 600, step: 50, unit: mm}
  b: {from: 200, to: 400, step: 50, unit: mm}
  P: {from: 200, to: 900, step: 50, unit: kN}
  e: {from: 20, to: 150, step: 10, unit: mm}

require:
  - h > b
  - 0.3 <= abs(6 * e / h - 1) <= 0.7
  - sigma <= 2 [MPa]
  - sigma_a + sigma_b <= 15 [MPa]

figure: {kind: column, base: fixed, top: free, load: P, eccentricity: e, width: h}

steps:
  sigma_a:
    say: Move the load to the centroid and add a couple $Pe$. The central load compresses the whole section by
    formula: P / (b * h)
    unit: MPa
  Z:
    say: The couple bends the pier in the plane of the offset, so the side in that plane is the depth.
    formula: b * h^2 / 6
    unit: mm^3
  sigma_b:
    say: The bending stress at the two faces is
    formula: P * e / Z
    unit: MPa
  sigma:
    say: Bending stretches the face furthest from the load. The result is tension only if $e$ exceeds $h/6$, which puts the load outside the middle third.
    formula: sigma_b - sigma_a
    unit: MPa
    verify: P / (b * h) * (6 * e / h - 1)

parts:
  sigma: {ask: 'Find the vertical normal stress at the face furthest from the load, taking tension as positive.', answer: sigma, marks: 2}

mistakes:
  near-face:
    say: That is the stress at the face nearest to the load, where both effects compress.
    replace: {sigma: -sigma_a - sigma_b}
  bending-alone:
    say: The load also compresses the whole section directly.
    replace: {sigma: sigma_b}
  other-axis:
    say: The side that is squared in the section modulus is the one parallel to the offset.
    replace: {Z: h * b^2 / 6}

examples:
  - name: 4 MPa direct and 6 MPa bending
    given: {h: 400 mm, b: 250 mm, P: 400 kN, e: 100 mm}
    expect: {sigma: 2 MPa}
