format: 1
id: axial/heated-rod-with-a-gap
title: A heated rod with room to grow
topics: [axial/thermal]
difficulty: 1

text: |
  A uniform rod AB of [[metal]], [[L]] long, is fixed at A. There is a gap of [[g]] between B and a rigid wall. The rod
  is then heated uniformly by [[dT]]. Take $E = [[E]]$ and $\alpha = [[alpha]]$. The rod stays elastic and does
  not buckle.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, alpha: 12e-6 /degC}
      - {metal: aluminium alloy, E: 70 GPa, alpha: 23e-6 /degC}
      - {metal: brass, E: 105 GPa, alpha: 19e-6 /degC}
  L: {from: 400, to: 1200, step: 100, unit: mm}
  g: {from: 0.2, to: 0.8, step: 0.1, unit: mm}
  dT: {from: 40, to: 120, step: 10, unit: degC}

require:
  - 1.4 * g <= delta_T <= 4 * g
  - sigma <= 160 [MPa]

model:
  kind: bar
  segments:
    AB: {length: L, outer: '40 [mm]', E: E, alpha: alpha}
  fixed: [A]
  gaps: {B: g}
  heating: dT

diagrams: false

notation: {dT: '\Delta T'}

steps:
  delta_T:
    say: Find how much the rod would grow if it were free. This is more than the gap.
    formula: alpha * dT * L
    unit: mm
  sigma:
    say: Free growth causes no stress. Only the growth that the wall prevents does.
    formula: E * (delta_T - g) / L
    unit: MPa
    verify: -model.stress.AB

parts:
  sigma: {ask: Find the magnitude of the stress in the rod., sign: ignore}

mistakes:
  gap-ignored:
    say: $E \alpha \Delta T$ is the stress in a rod that cannot grow at all.
    replace: {g: 0 * g}
  gap-as-the-strain:
    say: The gap is the part of the growth that happens freely. The stress comes from the rest.
    replace: {sigma: E * g / L}
  gap-added:
    say: The gap relieves the stress, so it is subtracted.
    replace: {g: -g}

examples:
  # Free growth 0.96 mm, of which 0.56 mm is prevented.
  - given: {metal: steel, L: 1000 mm, g: 0.4 mm, dT: 80 degC}
    expect: {sigma: 112 MPa}
