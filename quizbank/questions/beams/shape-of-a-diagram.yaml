format: 1
id: beams/shape-of-a-diagram
title: The shape of a shear or moment diagram
topics: [beams/shear-and-moment]
difficulty: 1

text: |
  A length of a light beam carries [[loading]]. No point force or couple acts within that length, and the shear force
  at its left-hand end is not zero.

given:
  load:
    rows:
      - {loading: no distributed load, integrations: 0, shear: constant, moment: linear}
      - {loading: a uniformly distributed load, integrations: 1, shear: linear, moment: quadratic}
      - {loading: a distributed load that increases linearly along it, integrations: 2, shear: quadratic, moment: cubic}
  asked:
    rows:
      - {diagram: shear force, further: 0}
      - {diagram: bending moment, further: 1}

steps:
  degree: {formula: integrations + further, hidden: true}

parts:
  shape:
    type: choice
    ask: What is the shape of the [[diagram]] diagram over that length?
    shuffle: false
    options:
      - {text: A line parallel to the axis, right: degree == 0, say: A diagram is level only where its slope is zero throughout.}
      - {text: A sloping straight line, right: degree == 1, say: A straight line needs a slope that is constant and not zero.}
      - {text: A parabola of the second degree, right: degree == 2, say: A parabola needs a slope that varies linearly.}
      - {text: A cubic curve, right: degree == 3, say: A cubic needs a slope that varies as a parabola.}

solution: |
  The slope of the shear force diagram is minus the downward load intensity $w$, and the slope of the bending moment
  diagram is the shear force:
  $$\frac{dV}{dx} = -w \qquad \frac{dM}{dx} = V$$
  Each integration raises the degree by one. Under [[loading]], the shear force is [[shear]] and the bending moment
  is [[moment]].

mistakes:
  other-diagram:
    say: That is the shape of the other diagram. The moment is one degree higher than the shear force.
    replace: {further: 1 - further}

examples:
  - given: {loading: a uniformly distributed load, diagram: bending moment}
    expect: {shape: C}
  - given: {loading: no distributed load, diagram: shear force}
    expect: {shape: A}
