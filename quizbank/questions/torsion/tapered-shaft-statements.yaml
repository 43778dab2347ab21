format: 1
id: torsion/tapered-shaft-statements
title: Statements about a tapered shaft
topics: [torsion/taper, torsion/stress]
difficulty: 2

text: |
  A solid steel shaft AB tapers linearly from a diameter of [[d_A]] at A to [[d_B]] at B.
  It is fixed at A, and its only load is a torque at B. M is the midpoint. The shaft is elastic, and the taper is gentle.

given:
  d_A: {from: 30, to: 90, step: 5, unit: mm}
  d_B: {from: 30, to: 90, step: 5, unit: mm}
  claim: {choose: [2, 3, 4, 5]}
  half: {choose: [AM, MB]}
  compared: {choose: [more, less]}

require:
  - 1.2 <= max(d_A, d_B) / min(d_A, d_B) <= 2
  - abs(ratio / claim - 1) > 0.03
  - d_A < d_B or ratio > claim or half == "MB" or compared == "more"

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: [d_A, d_B], G: "80 [GPa]"}
  fixed: [A]
  torques: {B: "100 [N*m]"}

figure: {midpoints: {AB: M}}

notation: {ratio: '\tau_\text{thin}/\tau_\text{thick}', excess: '\theta/\theta_\text{uniform}'}

solution: |
  Every section carries the same torque, however far it is from the support. So the thin end has the largest stress,
  and the thinner half gives more than half of the twist.

steps:
  ratio:
    say: The surface stress is $16T/(\pi d^3)$, so the end stresses are in the inverse ratio of the cubes of the diameters.
    formula: (max(d_A, d_B) / min(d_A, d_B))^3
    verify: model.stress.AB * pi * max(d_A, d_B)^3 / (16 * 100 [N*m])
  d_M:
    say: The mean diameter is the one at the midpoint.
    formula: (d_A + d_B) / 2
    unit: mm
  excess:
    say: Integrate $T\,dx/GJ$ along the taper, and divide by the twist of a uniform shaft of the mean diameter. The result always exceeds 1, because the thin half gains more twist than the thick half loses.
    formula: d_M^4 * (d_A^2 + d_A * d_B + d_B^2) / (3 * d_A^3 * d_B^3)
    verify: model.twist.AB * 80 [GPa] * pi * d_M^4 / (32 * 100 [N*m] * 1 [m])

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    marks: 2
    options:
      - text: The largest shear stress in the shaft is at the fixed end.
        right: d_A < d_B
        say: Unlike the bending moment in a cantilever, this torque does not grow towards the support.
      - text: The surface stress at the thin end is more than [[claim]] times that at the thick end.
        right: ratio > claim
        say: Under one torque, how does the surface stress depend on the diameter?
      - text: The half [[half]] gives more than half of the total twist.
        right: (half == "AM" and d_A < d_B) or (half == "MB" and d_B < d_A)
        say: Both halves carry the same torque over the same length. Compare their polar moments.
      - text: The shaft twists [[compared]] than a uniform steel shaft of the same length and the mean diameter, under the same torque.
        right: (compared == "more" and excess > 1) or (compared == "less" and excess < 1)
        say: Twist per unit length goes as $1/d^4$. Do the thin half's gain and the thick half's loss cancel?

mistakes:
  mean-polar-moment:
    say: Averaging $J$ over the two ends makes the shaft too stiff. It is the twists of the slices, each as $1/J$, that add.
    replace: {excess: 2 * d_M^4 / (d_A^4 + d_B^4)}
  stress-by-polar-moment:
    say: The fourth power of the diameter belongs to twist. In $Tr/J$ the radius changes too.
    replace: {ratio: '(max(d_A, d_B) / min(d_A, d_B))^4'}
