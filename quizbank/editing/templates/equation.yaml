format: 2
id: course/question
title: Depth of flow in a channel
text: |
  A rectangular channel [[b]] wide carries [[Q]] of water in uniform flow, down a slope of [[S]].
  The Darcy friction factor is [[f]]. Take $g = [[g]]$.

given:
  b: {from: 2, to: 6, step: 0.5, unit: m}
  Q: {from: 4, to: 20, step: 1, unit: m^3/s}
  S: {choose: [0.0005, 0.001, 0.0016, 0.008, 0.01, 0.015]}
  f: {choose: [0.015, 0.02, 0.025]}
  g: 9.81 m/s^2
require:
  - abs(Fr - 1) > 0.1

steps:
  y:
    say: The speed is $\sqrt{8 g R S / f}$, where $R$ is the area over the wetted perimeter. Find the depth by trial.
    formula: solve(Q == b * y * sqrt(8 * g * S * b * y / (f * (b + 2 * y))), y, 0.01 [m], 20 [m])
    unit: m
  Fr:
    say: The Froude number compares the speed with that of a shallow wave.
    formula: Q / (b * y * sqrt(g * y))
  regime:
    say: The flow is subcritical if that is below 1.
    formula: if(Fr < 1, 'subcritical', 'supercritical')

parts:
  y:
    ask: Find the depth of the flow.
    marks: 2
  kind:
    type: choice
    ask: Which kind of flow is it?
    options:
      - {text: Subcritical, right: regime == 'subcritical'}
      - {text: Supercritical, right: regime == 'supercritical'}

notation:
  Fr: \mathrm{Fr}
