format: 2
id: gallery/cam-and-follower
title: Eccentric cam
text: |
  A circular cam turns about O, which is [[e]] from its centre C. It lifts a flat follower.

given:
  e: {from: 10, to: 25, step: 0.1, unit: mm}

figure:
  kind: sketch
  draw_as: {e: 1.6}
  points:
    O: [0, 0]
    C: {from: O, length: e, angle: 25}
    F: {from: C, up: 3.1}
    face: {x_of: O, y_of: F}
    a: {from: face, left: 2.5}
    b: {from: face, right: 2.5}
    guide: {from: face, up: 2}
    top: {from: face, up: 3.2}
  draw:
    - {disc: C, radius: 3}
    - {pin: O}
    - {dot: C, label: C}
    - {letter: O}
    - {line: [O, C], style: thin, value: e, label_side: below}
    - {line: [a, b], style: thick}
    - {line: [face, top], style: thick}
    - {bearing: guide}
    - {velocity: top, direction: up, size: 0.7, label: v}

parts:
  lift: {ask: Find the follower's stroke., answer: 2 * e, unit: mm}
