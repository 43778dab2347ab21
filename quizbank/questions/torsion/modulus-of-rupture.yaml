format: 1
id: torsion/modulus-of-rupture
title: Modulus of rupture from a torsion test
topics: [torsion/failure, torsion/stress]
difficulty: 1

text: |
  A solid round steel specimen, [[d]] in diameter, is twisted until it breaks. It first yields at a torque of
  [[T_y]]. The greatest torque that it carries is [[T_u]].

given:
  d: {from: 10, to: 25, step: 1, unit: mm}
  T_y: {from: 40, to: 900, step: 5, unit: N*m}
  spread: {from: 2, to: 2.8, step: 0.1}
  T_u: {formula: spread * T_y, unit: N*m, sigfigs: 3}

require:
  - 150 [MPa] <= 16 * T_y / (pi * d^3) <= 300 [MPa]

# Elastic, as the definition of the modulus of rupture is.
model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: d, G: "80 [GPa]"}
  fixed: [A]
  torques: {B: T_u}
figure: none

steps:
  J:
    say: Use the specimen's original section.
    formula: pi * d^4 / 32
    unit: mm^4
  tau_r:
    say: >-
      The modulus of rupture puts the ultimate torque into the elastic formula. It is a nominal stress for
      comparing materials: yielding evens out the true stress, which is therefore lower at the surface.
    formula: T_u * (d / 2) / J
    unit: MPa
    verify: model.stress.AB

parts:
  tau_r: {ask: Find the modulus of rupture in torsion., answer: tau_r}

mistakes:
  yield-torque:
    say: That is the shear stress at first yield. Rupture comes much later.
    replace: {tau_r: T_y * (d / 2) / J}
  fully-plastic:
    say: That takes the stress as uniform across the radius. The modulus of rupture is defined by the elastic formula.
    replace: {tau_r: 12 * T_u / (pi * d^3)}
  diameter-as-radius:
    say: Check that you used the radius, and the polar moment rather than the one for bending.
    replace: {tau_r: T_u * d / J}
