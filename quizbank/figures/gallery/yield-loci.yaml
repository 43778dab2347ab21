format: 2
id: gallery/yield-loci
title: Yield loci, from an equation and from points
text: |
  A material yields in tension at [[Y]]. At a point in it, the principal stresses are [[s_1]] and [[s_2]].

given:
  Y: {from: 250, to: 400, step: 25, unit: MPa}
  s_1: {from: 60, to: 140, step: 10, unit: MPa}
  s_2: {from: -90, to: -40, step: 10, unit: MPa}

figure:
  kind: plot
  same_scale: true
  x: {name: sigma_1, unit: MPa, from: -1.4 * Y, to: 1.4 * Y, ticks: none}
  y: {name: sigma_2, unit: MPa, from: -1.4 * Y, to: 1.4 * Y, ticks: none}
  curves:
    - {formula: sigma_1^2 - sigma_1 * sigma_2 + sigma_2^2 == Y^2, label: von Mises}
    - {through: [[Y, 0], [Y, Y], [0, Y], [-Y, 0], [-Y, -Y], [0, -Y], [Y, 0]], label: Tresca}

parts:
  n: {ask: Find the factor of safety by the Tresca criterion., answer: Y / (s_1 - s_2)}
