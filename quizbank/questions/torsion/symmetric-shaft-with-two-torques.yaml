format: 1
id: torsion/symmetric-shaft-with-two-torques
title: A symmetric built-in shaft with two torques
topics: [torsion/indeterminate, torsion/twist]
difficulty: 3

text: |
  A round shaft ABCD is fixed at both A and D. Its three parts each have length $L$. AB and CD have torsional
  rigidity $GJ_1$, and BC has $GJ_2$. Two torques, each of magnitude $T$, act at B and C in [[senses]].

given:
  loading:
    rows:
      - senses: the same sense
        s: 1
        result: '$\theta = \dfrac{TL}{GJ_1}$'
        insight: >-
          B and C turn equally, in one sense. So BC turns as a rigid body and carries no torque,
          and each load goes wholly to the nearer wall: $T = (GJ_1/L)\,\theta$.
      - senses: opposite senses
        s: -1
        result: '$\theta = \dfrac{TL}{G(J_1 + 2J_2)}$'
        insight: >-
          B and C turn equally but in opposite senses. So BC twists by $2\theta$ while each outer
          part twists by $\theta$, and both resist the load at a joint: $T = (GJ_1/L)\,\theta + (GJ_2/L)\,2\theta$.
  joint: {choose: [B, C]}
  # Never printed. The solver checks the right option on these values.
  T: 500 N*m
  L: 0.5 m
  G: 80 GPa
  J1: 20 cm^4
  J2: 60 cm^4

model:
  kind: shaft
  segments:
    AB: {length: L, rigidity: G * J1}
    BC: {length: L, rigidity: G * J2}
    CD: {length: L, rigidity: G * J1}
  fixed: [A, D]
  torques: {B: T, C: s * T}

# A torque diagram would take its proportions from J1 and J2, which the student is never told.
diagrams: false

steps:
  theta:
    formula: if(s == 1, T * L / (G * J1), T * L / (G * (J1 + 2 * J2)))
    unit: rad
    verify: abs(if(joint == "B", model.rotation.B, model.rotation.C))
    hidden: true

parts:
  theta:
    type: choice
    ask: What is the magnitude of the rotation of [[joint]]?
    marks: 2
    options:
      - text: $\dfrac{TL}{GJ_1}$
        right: s == 1
        say: That is the rotation when BC carries no torque, which depends on how B and C turn.
      - text: $\dfrac{TL}{G(J_1 + 2J_2)}$
        right: s == -1
        say: That is the rotation when BC twists and resists the loads, which depends on how B and C turn.
      - text: $\dfrac{TL}{G(J_1 + J_2)}$
        say: That treats the other joint as fixed, but it turns too.
      - text: $\dfrac{2TL}{G(2J_1 + J_2)}$
        say: The three parts do not share one twist, so their rigidities do not simply add.

solution: |
  The shaft is symmetric about the middle of BC, and that can stand in for a compatibility equation.
  Let $\theta$ be the magnitude of the rotation of a joint.

  [[insight]]

  Therefore [[result]].

examples:
  - name: X6
    given: {senses: the same sense, joint: B}
    expect: {theta: A}
