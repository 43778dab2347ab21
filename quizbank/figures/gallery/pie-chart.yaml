format: 2
id: gallery/pie-chart
title: Pie chart of named values
text: |
  The chart shows where the [[Q]] that an engine takes from its fuel goes.

given:
  Q: {from: 80, to: 200, step: 10, unit: kW}
  exhaust: {from: 28, to: 36, step: 1, unit: '%'}
  coolant: {from: 22, to: 30, step: 1, unit: '%'}
  other: {from: 4, to: 8, step: 1, unit: '%'}

steps:
  useful: {formula: 1 - exhaust - coolant - other, unit: '%'}

figure:
  kind: pie_chart
  show: percent
  hide: useful
  values: {Brake power: useful, Exhaust: exhaust, Coolant: coolant, Other losses: other}

parts:
  P: {ask: Find the brake power., answer: useful * Q, unit: kW}
