format: 1
id: torsion/tapered-shaft-twist
title: Twist of a tapered shaft
topics: [torsion/taper, torsion/twist]
difficulty: 2

text: |
  A solid [[metal]] shaft AB is [[L]] long. Its diameter falls linearly from [[d_A]] at A, where it is fixed,
  to [[d_B]] at the free end B. A torque of [[T]] acts at B. Take $G = [[G]]$.

given:
  material:
    rows:
      - {metal: steel, G: 80 GPa, tau_cap: 110 MPa}
      - {metal: bronze, G: 44 GPa, tau_cap: 70 MPa}
      - {metal: aluminium-alloy, G: 27 GPa, tau_cap: 70 MPa}
  L: {from: 0.6, to: 2, step: 0.2, unit: m}
  d_A: {from: 60, to: 110, step: 5, unit: mm}
  d_B: {from: 35, to: 60, step: 5, unit: mm}
  T: {from: 400, to: 2400, step: 100, unit: N*m}

require:
  - 1.4 * d_B <= d_A <= 2.2 * d_B
  - 15 [MPa] <= model.stress.AB <= tau_cap

model:
  kind: shaft
  segments:
    AB: {length: L, outer: [d_A, d_B], G: G}
  fixed: [A]
  torques: {B: T}

steps:
  r_A:
    say: The torque is the same at every section, but $J$ is not, so $TL/GJ$ holds only for a thin slice. Work with the end radii.
    formula: d_A / 2
    unit: mm
  r_B:
    say: Between the ends, $r = r_A + (r_B - r_A)\,x/L$.
    formula: d_B / 2
    unit: mm
  theta:
    say: A slice of length $dx$ twists by $2T\,dx/(\pi G r^4)$. Integrating from A to B adds up the slices.
    formula: 2 * T * L * (r_A^2 + r_A * r_B + r_B^2) / (3 * pi * G * r_A^3 * r_B^3)
    unit: deg
    verify: model.rotation.B

parts:
  theta: {ask: Find the magnitude of the rotation of B., answer: theta, marks: 2, sign: ignore}

mistakes:
  mean-diameter:
    say: That treats the shaft as uniform, with the mean diameter. Twist goes as $1/r^4$, so the thin end counts for more than the thick end.
    replace: {theta: 2 * T * L / (pi * G * ((r_A + r_B) / 2)^4)}
  mean-polar-moment:
    say: Averaging $J$ over the two ends makes the shaft too stiff. Add up the twists of thin slices instead.
    replace: {theta: 4 * T * L / (pi * G * (r_A^4 + r_B^4))}
  diameters-for-radii:
    say: That puts diameters into a formula that is written for radii.
    replace: {r_A: d_A, r_B: d_B}
