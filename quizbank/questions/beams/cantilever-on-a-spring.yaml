format: 1
id: beams/cantilever-on-a-spring
title: A cantilever propped by a spring
topics: [beams/indeterminate, beams/deflection]
difficulty: 3

text: |
  A light cantilever AB, [[L]] long with $EI = [[EI]]$, is built in at A. Its end B rests on a vertical spring of
  stiffness [[k]], which carries no force while the beam is unloaded. A uniform downward load of [[w]] is then
  applied over the whole length.

given:
  L: {from: 2, to: 4, step: 0.5, unit: m}
  EI: {from: 3000, to: 12000, step: 1000, unit: kN*m^2}
  k: {from: 400, to: 2000, step: 200, unit: kN/m}
  w: {from: 6, to: 20, step: 2, unit: kN/m}

require:
  - 0.3 <= k * f <= 4
  - model.deflection.peak <= L / 200

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: fixed}
  springs: {B: k}
  loads: {AB: w}
  rigidity: EI

steps:
  delta_0:
    say: Without the spring, the load would lower B by
    formula: w * L^4 / (8 * EI)
    unit: mm
  f:
    say: Each unit of upward force at B raises it by
    formula: L^3 / (3 * EI)
    unit: mm/kN
  R:
    say: B ends up lower by the shortening of the spring, so $\delta_0 - fR = R/k$.
    formula: delta_0 / (f + 1 / k)
    unit: kN
    verify: model.reaction.B

parts:
  R: {ask: Find the magnitude of the force in the spring., answer: R, marks: 2, sign: ignore}

mistakes:
  rigid-prop:
    say: $3wL/8$ is the reaction of a rigid prop. A spring gives way, and so carries less.
    replace: {R: delta_0 / f}
  free-deflection:
    say: The spring pushes back, so it shortens by less than the beam would deflect without it.
    replace: {R: k * delta_0}
  load-at-the-tip:
    say: That puts the whole load at the tip. A uniform load deflects the tip by $wL^4/8EI$.
    replace: {delta_0: w * L^4 / (3 * EI)}

examples:
  - name: A spring as stiff as the beam takes half of 3wL/8
    given: {L: 3 m, EI: 9000 kN*m^2, k: 1000 kN/m, w: 10 kN/m}
    expect: {R: 5.625 kN}
