format: 2
id: gallery/bar-chart
title: Bar chart of two series
text: |
  The chart shows how many pumps a firm made and sold in four years.

given:
  a: {from: 300, to: 500, step: 50}
  b: {from: 550, to: 700, step: 50}
  c: {from: 150, to: 250, step: 50}
  d: {from: 350, to: 500, step: 50}

figure:
  kind: bar_chart
  x: Year
  y: {label: Pumps}
  names: [2021, 2022, 2023, 2024]
  series:
    Made: [a, 450, b, 600]
    Sold: [c, 400, d, 550]

parts:
  share:
    ask: What share of the pumps that were made in the four years was sold?
    answer: (c + d + 950) / (a + b + 1050)
    unit: '%'
