format: 1
id: torsion/radius-from-stress-and-twist
title: Radius from the stress and the twist
topics: [torsion/twist, torsion/stress]
difficulty: 1

text: |
  A solid round steel shaft AB, [[L]] long, is fixed at A. A torque at B turns that end through [[theta]], and
  the largest shear stress is then [[tau]]. Take $G = [[G]]$.

given:
  L: {from: 0.8, to: 3, step: 0.2, unit: m}
  theta: {from: 1, to: 4, step: 0.25, unit: deg}
  tau: {from: 30, to: 100, step: 5, unit: MPa}
  G: 80 GPa

require:
  - 12 [mm] <= R <= min(120 [mm], L / 12)

model:
  kind: shaft
  segments:
    AB: {length: L, outer: 2 * R, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  gamma:
    say: Hooke's law turns the surface stress into a surface strain.
    formula: tau / G
  R:
    say: >-
      A point on the rim at B moves through an arc $R\theta$, with $\theta$ in radians. The same arc is
      $\gamma L$. The torque is not needed.
    formula: gamma * L / theta
    unit: mm
  T: {formula: tau * pi * R^3 / 2, unit: N*m, hidden: true}
  twist_check: {formula: theta, unit: deg, verify: model.twist.AB, hidden: true}

parts:
  R: {ask: Find the radius of the shaft., answer: R}

mistakes:
  degrees:
    say: The torsion equation needs the twist in radians.
    replace: {R: gamma * L / (theta * 180 / pi)}
  diameter:
    say: That is the diameter. The question asks for the radius.
    replace: {R: 2 * gamma * L / theta}
  halved:
    say: The $r$ in $\tau/r = G\theta/L$ is already a radius. Do not halve it.
    replace: {R: gamma * L / (2 * theta)}

examples:
  - name: X12
    given: {L: 1.6 m, theta: 1 deg, tau: 10000 N/cm^2, G: 8e6 N/cm^2}
    expect: {R: 36/pi cm}
