format: 1
id: torsion/distributed-torque-formula
title: Formula for the twist under a distributed torque
topics: [torsion/twist]
difficulty: 2

text: |
  A uniform shaft AB of length $L$, shear modulus $G$ and polar moment $J$ is fixed at A and free at B.
  It carries a distributed torque, all in one sense, whose intensity (torque per unit length) [[loading]].

given:
  # The question is in symbols. These values only let the model run.
  q: 10 N*m/m
  L: 1 m
  G: 80 GPa
  J: 20000 mm^4
  case:
    rows:
      - {loading: is $q$ everywhere, a: 1, b: 1, common: 3}
      - {loading: is $3q$ everywhere, a: 3, b: 3, common: 3}
      - {loading: falls linearly from $q$ at A to zero at B, a: 1, b: 0, common: 1}
      - {loading: rises linearly from zero at A to $q$ at B, a: 0, b: 1, common: 2}
      - {loading: rises linearly from zero at A to $2q$ at B, a: 0, b: 2, common: 2}
      - {loading: rises linearly from $q$ at A to $2q$ at B, a: 1, b: 2, common: 1}
      - {loading: falls linearly from $2q$ at A to $q$ at B, a: 2, b: 1, common: 2}
      - {loading: rises linearly from $q$ at A to $3q$ at B, a: 1, b: 3, common: 1}
      - {loading: falls linearly from $3q$ at A to $q$ at B, a: 3, b: 1, common: 1}

model:
  kind: shaft
  segments:
    AB: {length: L, rigidity: G * J, load: [a * q, b * q]}
  fixed: [A]

solution: |
  A torque applied at a distance $x$ from A twists only the length $x$ between it and the wall.
  If the intensity there is $t(x)$, the element $t\,dx$ turns the free end by $t x\,dx/GJ$, and so

  $$\phi_B = \frac{1}{GJ} \int_0^L t(x)\,x\,dx.$$

steps:
  k:
    say: Write the intensity as $t = q\,(a + (b - a)\,x/L)$, here with $a = [[a]]$ and $b = [[b]]$. The integral gives $\phi_B = k q L^2/(6GJ)$, with this coefficient.
    formula: a + 2 * b
    verify: 6 * model.rotation.B * G * J / (q * L^2)
  # k/6 in its lowest terms, for the displayed key.
  top: {formula: k / common, hidden: true}
  bottom: {formula: 6 / common, hidden: true}

parts:
  phi:
    type: expression
    ask: Find the magnitude of the rotation of B, in radians.
    marks: 2
    symbols: [q, L, G, J]
    answer: top * q * L^2 / (bottom * G * J)

mistakes:
  all-at-the-end:
    say: That puts the whole torque at the free end. Torque applied nearer the wall twists less of the shaft.
    replace: {k: 3 * (a + b)}
  wrong-side-of-cut:
    say: A section carries the torque applied between it and the free end, not that between it and the wall.
    replace: {k: 2 * a + b}
  all-at-the-middle:
    say: The resultant acts at the midpoint only when the intensity is uniform.
    replace: {k: 1.5 * (a + b)}
