format: 1
id: torsion/geared-shafts-both-fixed
title: Two geared shafts, each fixed at its far end
topics: [torsion/gears, torsion/indeterminate]
difficulty: 3

text: |
  Two parallel solid steel shafts are joined by a pair of spur gears. Shaft AB, [[L_AB]] long and [[d_AB]] in
  diameter, is fixed at A and carries gear B, of pitch radius [[r_B]]. Shaft CD, [[L_CD]] long and [[d_CD]] in
  diameter, is fixed at D and carries gear C, of pitch radius [[r_C]].

  A torque of [[T]] is applied to gear B. The gears are rigid and mesh without backlash, and frictionless bearings
  prevent bending. Take $G = [[G]]$, and give every answer as a magnitude.

given:
  T: {from: 500, to: 2500, step: 100, unit: N*m}
  d_AB: {from: 35, to: 50, step: 5, unit: mm}
  d_CD: {from: 30, to: 55, step: 5, unit: mm}
  L_AB: {from: 0.6, to: 1.5, step: 0.3, unit: m}
  L_CD: {from: 0.5, to: 1.25, step: 0.25, unit: m}
  r_B: {from: 60, to: 150, step: 30, unit: mm}
  r_C: {from: 50, to: 150, step: 25, unit: mm}
  G: 80 GPa

require:
  - r_B >= 1.2 * r_C or r_C >= 1.2 * r_B
  - 0.2 * T <= T_A <= 0.8 * T
  - 20 [MPa] <= max(model.stress.AB, model.stress.CD) <= 110 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L_AB, outer: d_AB, G: G}
    CD: {length: L_CD, outer: d_CD, G: G}
  gears: {BC: [r_B, r_C]}
  fixed: [A, D]
  torques: {B: T}

steps:
  k_AB:
    say: Both walls resist the torque, so statics is not enough. Find the stiffness $GJ/L$ of shaft AB.
    formula: G * pi * d_AB^4 / (32 * L_AB)
    unit: kN*m/rad
  k_CD:
    say: And that of shaft CD.
    formula: G * pi * d_CD^4 / (32 * L_CD)
    unit: kN*m/rad
  n:
    say: The gears roll through equal arcs, so C turns $n$ times as far as B.
    formula: r_B / r_C
  phi_B:
    say: Shaft CD then resists with $k_{CD}\,n\,\phi_B$, and the tooth force brings $n$ times that torque back to B. Seen from B, it is a spring of stiffness $n^2 k_{CD}$ in parallel with AB.
    formula: T / (k_AB + n^2 * k_CD)
    unit: deg
    verify: model.rotation.B
  T_A:
    say: Shaft AB is twisted through the rotation of B.
    formula: k_AB * phi_B
    unit: N*m
    verify: abs(model.reaction.A)
  T_D:
    say: The rest of the applied torque crosses the mesh, which changes it in the ratio of the radii.
    formula: (T - T_A) / n
    unit: N*m
    verify: abs(model.reaction.D)

parts:
  phi_B: {ask: Find the rotation of gear B., answer: phi_B, marks: 2, sign: ignore}
  T_A: {ask: Find the reaction torque at A., answer: T_A, sign: ignore}
  T_D: {ask: Find the reaction torque at D., answer: T_D, sign: ignore}

mistakes:
  ratio-once:
    say: The gear ratio acts twice, once on the angle and once on the torque.
    replace: {phi_B: T / (k_AB + n * k_CD)}
  ratio-inverted:
    say: The gears roll through equal arcs. Check which of them turns further.
    replace: {n: r_C / r_B}
  reactions-sum-to-load:
    say: The two reactions act about different axes, so they do not add up to the applied torque. Go through the tooth force.
    replace: {T_D: T - T_A}
