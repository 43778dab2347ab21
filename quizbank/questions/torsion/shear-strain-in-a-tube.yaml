format: 1
id: torsion/shear-strain-in-a-tube
title: Shear strain in a twisted tube
topics: [torsion/twist, torsion/assumptions]
difficulty: 1

text: |
  An aluminium-alloy tube AB ($G = [[G]]$) is [[L]] long, with diameters of [[D]] outside and [[d]] inside.
  End A is fixed, and a torque at B turns that end through [[theta]].

given:
  D: {from: 30, to: 90, step: 5, unit: mm}
  d: {from: 15, to: 70, step: 5, unit: mm}
  L: {from: 0.5, to: 2, step: 0.25, unit: m}
  theta: {from: 1, to: 6, step: 0.5, unit: deg}
  surface: {choose: [outer, inner]}
  G: 27 GPa

require:
  - 0.5 * D <= d <= 0.85 * D
  - 10 [MPa] <= model.stress.AB <= 90 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: d, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  T: {formula: G * pi * (D^4 - d^4) / 32 * theta / L, unit: N*m, hidden: true}
  r:
    say: The strain depends on the distance from the axis, so take the radius of the [[surface]] surface.
    formula: if(surface == "outer", D / 2, d / 2)
    unit: mm
  gamma:
    say: >-
      A point at B moves through an arc $r\theta$, with $\theta$ in radians. That tilts a lengthwise line by the
      arc over the length. This is geometry alone, so $G$ is not needed.
    formula: r * theta / L
    unit: mrad
    verify: if(surface == "outer", model.stress.AB, model.stress_min.AB) / G

parts:
  gamma:
    ask: Find the magnitude of the (engineering) shear strain $\gamma$ at the [[surface]] surface.
    answer: gamma

mistakes:
  diameter-as-radius:
    say: The arc is the radius times the angle, and the sizes given are diameters.
    replace: {r: 2 * r}
  degrees:
    say: An arc is radius times angle only when the angle is in radians.
    replace: {theta: theta * 180 / pi}
  other-surface:
    say: That is the strain at the other surface of the tube.
    replace: {r: 'if(surface == "outer", d / 2, D / 2)'}
