format: 1
id: energy/energy-in-a-cantilever
title: Strain energy of a uniformly loaded cantilever
topics: [energy/strain-energy]
difficulty: 1

text: |
  A light cantilever AB, [[L]] long with $EI = [[EI]]$, is built in at A. A uniform load of [[w]] is applied gradually
  over its whole length.

given:
  L: {from: 1.5, to: 4, step: 0.25, unit: m}
  w: {from: 4, to: 24, step: 2, unit: kN/m}
  EI: {from: 2000, to: 12000, step: 1000, unit: kN*m^2}

require:
  - L / 1500 <= model.deflection.B <= L / 180

model:
  kind: beam
  points: {A: 0, B: L}
  supports: {A: fixed}
  loads: {AB: w}
  rigidity: EI

steps:
  M_A:
    say: At a distance $x$ from the free end the moment has magnitude $wx^2/2$. At the wall that is
    formula: w * L^2 / 2
    unit: kN*m
    verify: model.moment.peak
  U:
    say: Integrate $M^2/2EI$ along the beam. The square of the moment is $M_A^2 (x/L)^4$, whose mean is a fifth of its peak.
    formula: M_A^2 * L / (10 * EI)
    unit: J
    verify: model.energy

parts:
  U: {ask: Find the strain energy of bending., answer: U, marks: 2}

mistakes:
  no-half:
    say: The energy per unit length is $M^2/2EI$. The half is there because the moment builds up from zero.
    replace: {U: 2 * U}
  constant-moment:
    say: That takes the moment at the wall to act along the whole beam.
    replace: {U: M_A^2 * L / (2 * EI)}
  tip-deflection:
    say: Only the load at the tip moves through the tip's deflection. The rest moves less.
    replace: {U: w * L / 2 * w * L^4 / (8 * EI)}

examples:
  - name: The tabulated w²L⁵/40EI
    given: {L: 2 m, w: 10 kN/m, EI: 4000 kN*m^2}
    expect: {U: 20 J}
