format: 1
id: torsion/three-lengths-equal-twist
title: Three lengths in series that twist equally
topics: [torsion/series, torsion/twist, torsion/hollow]
difficulty: 3

text: |
  A steel shaft ABCD is [[L]] long. AB is hollow, with an outer diameter of [[D_1]] and an inner diameter of [[d]].
  BC is solid, of diameter [[D_1]], and CD is solid, of diameter [[D_2]].
  Equal and opposite torques act at A and D. The three lengths are chosen so that each twists through the same angle.
  Take $G = [[G]]$.

given:
  L: {from: 1.8, to: 3.6, step: 0.2, unit: m}
  D_1: {from: 70, to: 110, step: 10, unit: mm}
  d: {from: 40, to: 70, step: 5, unit: mm}
  D_2: {from: 60, to: 90, step: 5, unit: mm}
  tau_AB: {from: 30, to: 60, step: 5, unit: MPa}
  G: {choose: [78, 80, 82], unit: GPa}

require:
  - 0.55 * D_1 <= d <= 0.8 * D_1
  - 0.72 * D_1 <= D_2 <= 0.9 * D_1
  - model.stress.CD <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L_AB, outer: D_1, inner: d, G: G}
    BC: {length: L_BC, outer: D_1, G: G}
    CD: {length: L_CD, outer: D_2, G: G}
  torques: {A: -T, D: T}

steps:
  J_AB:
    say: One torque passes through all three lengths, so equal twists $TL/GJ$ need each length to be proportional to its $J$. Start with the hollow one.
    formula: pi / 32 * (D_1^4 - d^4)
    unit: mm^4
  J_BC:
    say: BC is solid.
    formula: pi / 32 * D_1^4
    unit: mm^4
  J_CD:
    say: So is CD.
    formula: pi / 32 * D_2^4
    unit: mm^4
  L_AB:
    say: Divide the total length in proportion to the polar moments.
    formula: L * J_AB / (J_AB + J_BC + J_CD)
    unit: mm
  L_BC:
    say: The stiffest section needs the greatest length.
    formula: L * J_BC / (J_AB + J_BC + J_CD)
    unit: mm
    verify: L_BC * model.twist.AB / model.twist.BC
  L_CD:
    say: CD makes up the rest.
    formula: L * J_CD / (J_AB + J_BC + J_CD)
    unit: mm
    verify: (L - L_AB - L_BC) * model.twist.AB / model.twist.CD
  T:
    say: The stress at the outer surface of AB fixes the torque.
    formula: tau_AB * J_AB / (D_1 / 2)
    unit: N*m
    verify: T * tau_AB / model.stress.AB
  theta:
    say: Twists in series add, and here all three are equal.
    formula: 3 * T * L_AB / (G * J_AB)
    unit: deg
    verify: model.rotation.D

parts:
  L_AB: {ask: Find the length of AB., answer: L_AB}
  L_BC: {ask: Find the length of BC., answer: L_BC}
  L_CD: {ask: Find the length of CD., answer: L_CD}
  theta:
    ask: Find the magnitude of the twist between A and D when the largest shear stress in AB is [[tau_AB]].
    answer: theta
    sign: ignore
    marks: 2

mistakes:
  ignored-bore:
    say: AB is hollow, so it is less stiff than BC.
    replace: {J_AB: pi / 32 * D_1^4}
  one-length-only:
    say: That is the twist of one length. The question asks for the twist from end to end.
    replace: {theta: T * L_AB / (G * J_AB)}
  diameter-for-radius:
    say: In $\tau = Tr/J$, $r$ is a radius, not a diameter.
    replace: {T: tau_AB * J_AB / D_1}

examples:
  - name: S2
    given: {L: 2.4 m, D_1: 80 mm, d: 50 mm, D_2: 70 mm, tau_AB: 50 MPa, G: 82 GPa}
    expect: {L_AB: 832.75 mm, L_BC: 988.80 mm, L_CD: 578.35 mm, theta: 2.1819 deg}
