format: 1
id: torsion/energy-from-peak-stress
title: Strain energy of a solid shaft at a given stress
topics: [torsion/energy]
difficulty: 2

text: |
  A solid round [[metal]] shaft AB, [[d]] in diameter and [[L]] long, is fixed at A. A torque at B raises the
  largest shear stress to [[tau]]. Take $G = [[G]]$.

given:
  material:
    rows:
      - {metal: steel, G: 80 GPa}
      - {metal: bronze, G: 44 GPa}
      - {metal: aluminium-alloy, G: 27 GPa}
  d: {from: 40, to: 120, step: 5, unit: mm}
  L: {from: 1, to: 3, step: 0.25, unit: m}
  tau: {from: 30, to: 80, step: 5, unit: MPa}

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  T: {formula: tau * pi * d^3 / 16, unit: N*m, hidden: true}
  V:
    say: Energy is stored throughout the volume of the shaft.
    formula: pi * d^2 * L / 4
    unit: m^3
  U:
    say: >-
      A unit volume at the surface stores $\tau^2/2G$. At radius $r$ it stores $(r/R)^2$ times as much, where $R$
      is the outer radius. Over the area of a solid circle, $(r/R)^2$ averages one half.
    formula: tau^2 / (4 * G) * V
    unit: J
    verify: model.energy

parts:
  U: {ask: Find the strain energy stored in the shaft., answer: U, marks: 2}

mistakes:
  uniform-stress:
    say: >-
      Either the peak stress has been applied to the whole volume, or the torque has been given its full value
      throughout the twist. Neither is so.
    replace: {U: tau^2 / (2 * G) * V}
  mean-stress:
    say: Energy goes as the square of stress, so half the peak stress does not give the average energy.
    replace: {U: (tau / 2)^2 / (2 * G) * V}
  diameter-as-radius:
    say: Check the area of the section. The size given is a diameter.
    replace: {V: pi * d^2 * L}

examples:
  - name: X17
    given: {metal: steel, d: 100 mm, L: 2 m, tau: 70 MPa}
    expect: {U: 240.5 J}
