format: 1
id: axial/gap-closed-by-a-load
title: A loaded bar that may reach a wall
topics: [axial/indeterminate, axial/deformation]
difficulty: 3

text: |
  A uniform bar ABC of [[metal]] ($E = [[E]]$) has a cross-sectional area of [[A]] and is fixed at A. AB is [[a]] long
  and BC is [[b]] long. Before loading there is a gap of [[g]] between C and a rigid wall. An axial force of [[P]] is
  then applied at B, toward the wall. The bar stays elastic and does not buckle.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa}
      - {metal: aluminium alloy, E: 70 GPa}
      - {metal: brass, E: 105 GPa}
  A: {from: 400, to: 800, step: 100, unit: mm^2}
  a: {from: 600, to: 1200, step: 200, unit: mm}
  b: {choose: [300, 400, 500], unit: mm}
  g: {from: 0.2, to: 0.8, step: 0.1, unit: mm}
  P: {from: 40, to: 110, step: 10, unit: kN}

require:
  - P / A <= 170 [MPa]
  - 1.4 * g <= delta_0 <= 4 * g or 0.65 * g <= delta_0 <= 0.9 * g

model:
  kind: bar
  segments:
    AB: {length: a, area: A, E: E}
    BC: {length: b, area: A, E: E}
  fixed: [A]
  gaps: {C: g}
  forces: {B: P}

steps:
  delta_0:
    say: First take the wall away. Only AB is stretched, and C moves as far as B does.
    formula: P * a / (A * E)
    unit: mm
  R_C:
    say: >-
      If that is more than the gap, the wall pushes the whole bar back by the excess. If it is less, the wall does
      nothing, for it cannot pull.
    formula: max(delta_0 - g, 0) * A * E / (a + b)
    unit: kN
    verify: model.contact.C
  sigma_AB:
    say: AB carries whatever the wall does not.
    formula: (P - R_C) / A
    unit: MPa
    verify: model.stress.AB
  u_B:
    say: B moves by the extension of AB.
    formula: sigma_AB * a / E
    unit: mm
    verify: model.displacement.B

parts:
  sigma_AB: {ask: Find the tensile stress in AB., marks: 2}
  u_B: {ask: How far does B move?}

mistakes:
  wall-ignored:
    say: Compare the free movement of C with the gap. Here the bar reaches the wall.
    replace: {R_C: 0}
  gap-ignored:
    say: That treats C as fixed from the start. The wall acts only once the gap has closed.
    replace: {R_C: P * a / (a + b)}
  wall-pulls:
    say: That assumes that the gap closes. Here C stops short of the wall, and a wall cannot pull.
    replace: {R_C: (delta_0 - g) * A * E / (a + b)}
  last-part-only:
    say: The wall's push passes through AB as well as BC, so it acts on the whole length.
    replace: {R_C: R_C * (a + b) / b}

examples:
  # Free movement 0.8 mm; the wall takes 0.3 mm × 100 MN / 1.5 m = 20 kN.
  - given: {metal: steel, A: 500 mm^2, a: 1000 mm, b: 500 mm, g: 0.5 mm, P: 80 kN}
    expect: {sigma_AB: 120 MPa, u_B: 0.6 mm}
  # Free movement 0.4 mm, which leaves the gap open.
  - given: {metal: steel, A: 500 mm^2, a: 1000 mm, b: 500 mm, g: 0.5 mm, P: 40 kN}
    expect: {sigma_AB: 80 MPa, u_B: 0.4 mm}
