format: 1
id: vessels/sphere-against-cylinder
title: A sphere against a cylinder
topics: [vessels/stresses]
difficulty: 1

text: |
  A thin spherical vessel and a thin closed cylindrical one are under internal pressure. The sphere's diameter is
  [[wider]] the cylinder's, its wall thickness is [[thicker]] the cylinder's, and the pressures are equal.

given:
  diameters:
    rows:
      - {wider: twice, m: 2}
      - {wider: three times, m: 3}
      - {wider: four times, m: 4}
      - {wider: half, m: 0.5}
      - {wider: the same as, m: 1}
  walls:
    rows:
      - {thicker: the same as, n: 1}
      - {thicker: twice, n: 2}
      - {thicker: half, n: 0.5}

solution: |
  The stress in the sphere is $pd/4t$. The largest in the cylinder is its hoop stress, $pd/2t$.

steps:
  r:
    say: At equal sizes the ratio would be one half. Multiply by the ratio of diameters, $m$, and divide by that of thicknesses, $n$.
    formula: m / (2 * n)
  as_equal: {formula: m / n, hidden: true}
  as_swapped: {formula: 2 * m / n, hidden: true}
  as_other: {formula: 'if(m > n, m / (4 * n), 4 * m / n)', hidden: true}

parts:
  ratio:
    type: choice
    ask: What is the ratio of the largest tensile stress in the sphere to that in the cylindrical wall?
    options:
      - {text: '[[r]]', right: true}
      - {text: '[[as_equal]]', say: That compares the sphere with the cylinder's axial stress. The hoop stress is larger.}
      - {text: '[[as_swapped]]', say: At equal sizes it is the cylinder that has twice the stress.}
      - {text: '[[as_other]]', say: At equal sizes the two stresses differ by a factor of two.}
