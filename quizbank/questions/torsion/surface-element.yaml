format: 1
id: torsion/surface-element
title: Shear stresses on a surface element
topics: [torsion/assumptions, torsion/stress]
difficulty: 1

text: |
  A solid shaft AB is fixed at A. A torque $T$ acts at B, [[sense]] as seen from B looking toward A.
  A small square is marked on the side of the shaft that faces you, with two of its edges parallel to the axis.

given:
  direction:
    rows:
      - {sense: anticlockwise, s: 1, sweep: downward, back: upward}
      - {sense: clockwise, s: -1, sweep: upward, back: downward}
  T: 500 N*m
  d: 40 mm
  L: 1 m
  G: 80 GPa

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  fixed: [A]
  torques: {B: s * T}

figure: {element: AB, hide: [L, d]}
diagrams: false

solution: |
  The torque sweeps the near side of the shaft [[sweep]]. So the length of shaft to the right of the square drags its
  right face [[sweep]], and the length to the left holds its left face [[back]].

  Those two forces alone form a couple, which would spin the square. Equal shear stresses on the top and bottom faces
  supply the opposite couple. On any two faces that meet, the arrows therefore both point toward the shared corner, or
  both away from it.

parts:
  element:
    type: choice
    ask: Which drawing shows the stresses on the square, as you see it in the figure?
    options:
      - figure: {kind: element, arrows: {right: down, left: up, top: left, bottom: right}}
        right: model.torque.AB > 0
        say: This square is in equilibrium. The torque drags its right face [[sweep]].
      - figure: {kind: element, arrows: {right: up, left: down, top: right, bottom: left}}
        right: model.torque.AB < 0
        say: This square is in equilibrium. The torque drags its right face [[sweep]].
      - figure: {kind: element, arrows: {right: down, left: up, top: right, bottom: left}}
        say: Both pairs of arrows turn the square clockwise, so it cannot be in equilibrium.
      - figure: {kind: element, arrows: {right: up, left: down, top: left, bottom: right}}
        say: Both pairs of arrows turn the square anticlockwise, so it cannot be in equilibrium.

examples:
  - name: X3
    given: {sense: anticlockwise}
    expect: {element: A}
    reject: {element: C}
  - given: {sense: clockwise}
    expect: {element: B}
