format: 1
id: torsion/rigidity-and-stiffness
title: Torsional rigidity and stiffness of a tube
topics: [torsion/twist, torsion/hollow]
difficulty: 1

text: |
  A tube AB of [[metal]] ($G = [[G]]$) is [[L]] long, with diameters of [[D]] outside and [[d]] inside.
  It is fixed at A, and a torque of [[T]] acts at B.

given:
  material:
    rows:
      - {metal: steel, G: 80 GPa}
      - {metal: brass, G: 39 GPa}
      - {metal: aluminium alloy, G: 27 GPa}
  D: {from: 40, to: 100, step: 5, unit: mm}
  d: {from: 20, to: 80, step: 5, unit: mm}
  L: {choose: [0.4, 0.5, 0.6, 0.8, 1.2, 1.5, 1.8, 2.5], unit: m}
  T: {choose: [400, 600, 1000, 1500, 2500], unit: N*m}

require:
  - 0.5 * D <= d <= 0.8 * D
  - 10 [MPa] <= model.stress.AB <= 70 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: d, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  J:
    say: Take the bore's polar moment away from that of the full circle.
    formula: pi / 32 * (D^4 - d^4)
    unit: mm^4
  GJ:
    say: Rigidity belongs to the section and the material. It is the torque for unit twist per unit length.
    formula: G * J
    unit: kN*m^2
  k:
    say: Stiffness belongs to the whole shaft. It is the torque per radian of twist, and is the same for any load.
    formula: GJ / L
    unit: kN*m/rad
    verify: T / model.twist.AB

parts:
  GJ: {ask: Find the torsional rigidity of its section., answer: GJ}
  k: {ask: Find the torsional stiffness of the whole tube., answer: k}

mistakes:
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi / 64 * (D^4 - d^4)}
  ignored-bore:
    say: That is the value for a solid shaft. This one is hollow.
    replace: {J: pi / 32 * D^4}
  per-degree:
    say: That is the torque per degree. The question asks for it per radian.
    replace: {k: GJ / L * pi / 180}
