format: 2
id: gallery/slider-crank
title: Slider and crank
text: |
  A crank of radius [[r]] drives a slider through a rod [[l]] long. The crank has turned through [[theta]].

given:
  r: {from: 60, to: 100, step: 10, unit: mm}
  l: {from: 200, to: 300, step: 20, unit: mm}
  theta: {from: 40, to: 130, step: 10, unit: deg}

figure:
  kind: sketch
  points:
    O: [0, 0]
    A: {from: O, length: r, angle: theta}
    B: {meet: [{around: A, radius: l}, {through: O, angle: 0}], pick: right}
  draw:
    - {pin: O}
    - {link: [O, A], value: r}
    - {link: [A, B], value: l}
    - {slider: B}
    - {line: [O, B], style: centre}
    - {angle: [B, O, A], value: theta}
    - {rotation: O, sense: anticlockwise, side: left, label: omega}
    - {dimension: [O, B], value: x}
    - {letter: [O, A, B]}

steps:
  x:
    say: Add the lengths of the crank and the rod along the line of stroke.
    formula: r * cos(theta) + sqrt(l^2 - (r * sin(theta))^2)
    unit: mm

parts:
  x: {ask: Find the distance from O to the slider.}
