format: 1
id: axial/charpy-energy
title: Energy absorbed in a Charpy test
topics: [axial/testing]
difficulty: 2

text: |
  The pendulum of a Charpy machine has a mass of [[m]], with its centre of mass [[R]] from the pivot. It is released
  from rest at [[alpha]] from the downward vertical. It breaks the specimen at the bottom of its swing, and rises to
  [[beta]] from the downward vertical on the far side. Neglect friction and the motion of the broken pieces, and take
  $g = [[g]]$.

given:
  m: {from: 18, to: 26, step: 2, unit: kg}
  R: {choose: [0.7, 0.75, 0.8], unit: m}
  alpha: {choose: [120, 135, 140, 150], unit: deg}
  beta: {from: 60, to: 110, step: 5, unit: deg}
  g: 9.81 m/s^2

require:
  - alpha - beta >= 25 [deg]

figure:
  kind: sketch
  description: A pendulum swings from the right, through the specimen beneath its pivot, and rises on the left.
  points:
    O: [0, 0]
    S: {from: O, down: R}
    A: {from: O, length: R, angle: 'alpha - 90 [deg]'}
    B: {from: O, length: R, angle: '270 [deg] - beta'}
  draw:
    - {pin: O, side: above}
    - {line: [O, A], style: thick, value: R}
    - {line: [O, B], style: dashed}
    - {line: [O, S], style: centre}
    - {arc: [A, O, B], sense: clockwise, style: dotted}
    - {ball: A, value: m}
    - {ball: B, fill: none}
    - {dot: S, size: 2, colour: red, label: specimen, label_side: below}
    - {angle: [S, O, A], sense: anticlockwise, value: alpha}
    - {angle: [S, O, B], sense: clockwise, value: beta, size: 1.4}

steps:
  h_1:
    say: Measure heights from the bottom of the swing. Beyond 90° the cosine is negative, and the mass is above the pivot.
    formula: R * (1 - cos(alpha))
    unit: m
  h_2: {say: Find the height that it reaches afterward., formula: R * (1 - cos(beta)), unit: m}
  U:
    say: The pendulum is at rest at both heights, so the potential energy that is missing went into the specimen.
    formula: m * g * (h_1 - h_2)
    unit: J
    verify: 2 * m * g * R * sin((alpha + beta) / 2) * sin((alpha - beta) / 2)

parts:
  U: {ask: Find the energy absorbed by the specimen., marks: 2}

mistakes:
  whole-energy:
    say: That is the energy of the blow. The pendulum keeps some of it, and swings on.
    replace: {U: m * g * h_1}
  energy-left:
    say: That is the energy that the pendulum keeps.
    replace: {U: m * g * h_2}
  mass-for-weight:
    say: Potential energy is weight times height, so the mass must be multiplied by $g$.
    replace: {g: '1 [m/s^2]'}

examples:
  # The heights are 1.2 m and 0.4 m.
  - given: {m: 20 kg, R: 0.8 m, alpha: 120 deg, beta: 60 deg}
    expect: {U: 157 J}
