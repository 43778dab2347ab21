format: 2
id: gallery/epicyclic-gears
title: Epicyclic gear train
text: |
  The sun has [[z_S]] teeth and the planet has [[z_P]]. The ring is held still while the sun turns at [[N]].

given:
  z_S: {from: 20, to: 40, step: 4}
  z_P: {from: 20, to: 30, step: 2}
  N: {from: 600, to: 1500, step: 50, unit: rpm}

figure:
  kind: sketch
  points: {S: [0, 0], P: {from: S, length: z_S + z_P, angle: 50}}
  draw:
    - {gear: S, radius: z_S, label: Sun}
    - {gear: P, radius: z_P, fill: blue, label: Planet}
    - {ring_gear: S, radius: z_S + 2 * z_P, label: Ring}
    - {link: [S, P]}
    - {rotation: S, sense: clockwise, side: below left, value: N}

parts:
  N_arm: {ask: Find the speed of the arm., answer: N * z_S / (2 * z_S + 2 * z_P), unit: rpm}
