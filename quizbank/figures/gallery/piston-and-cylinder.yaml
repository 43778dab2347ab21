format: 2
id: gallery/piston-and-cylinder
title: Gas under a piston
text: |
  A gas at a constant [[p]] grows in volume by [[dV]] as it is heated.

given:
  p: {from: 150, to: 400, step: 10, unit: kPa}
  dV: {from: 0.02, to: 0.08, step: 0.01, unit: m^3}

figure:
  kind: sketch
  size: 0.6
  points: {base: [0, 0], face: [0, 1]}
  draw:
    - {piston: [base, face], size: 1.4, label: Gas, value: p}
    - {force: face, direction: down, end: head, label: F}
    - {heat_in: base, side: below, label: Q}

parts:
  W: {ask: Find the work that the gas does., answer: p * dV, unit: kJ}
