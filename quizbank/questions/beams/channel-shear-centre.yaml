format: 1
id: beams/channel-shear-centre
title: Shear centre of a channel
topics: [beams/shear-centre, beams/shear-stress]
difficulty: 3

text: |
  A thin-walled channel has a web of depth [[h]] and two flanges of width [[b]], both measured along the centre-line
  of the wall. The wall is [[t]] thick throughout. Use thin-wall theory.

given:
  h: {from: 100, to: 300, step: 10, unit: mm}
  b: {from: 40, to: 120, step: 5, unit: mm}
  t: {from: 2, to: 4, step: 1, unit: mm}

require:
  - 0.3 * h <= b <= 0.7 * h
  - b >= 15 * t

figure: {kind: thin_walled, shape: channel, width: b, depth: h, thickness: t, offset: e}

steps:
  I:
    say: Let a vertical shear force $V$ bend the channel without twisting it. In thin-wall theory, each flange is an area $bt$ at $h/2$ from the axis.
    formula: t * h^3 / 12 + 2 * b * t * (h / 2)^2
    unit: mm^4
  Q:
    say: The shear flow $VQ/I$ in a flange rises linearly from its tip to the web, where $Q$ is that of the whole flange.
    formula: b * t * h / 2
    unit: mm^3
    figure: {kind: thin_walled, shape: channel, width: b, depth: h, shear_flow: true}
  k:
    say: The force in a flange is the area of that triangle of shear flow. As a fraction of $V$, it is
    formula: Q * b / (2 * I)
  e:
    say: The two flange forces form a couple with arm $h$. Take moments about the web. $V$ has the same moment if it acts this far away, on the side opposite the flanges.
    formula: k * h
    unit: mm
    verify: 3 * b^2 / (h + 6 * b)

parts:
  e: {ask: Find the distance $e$ from the centre-line of the web to the shear centre S., answer: e, marks: 2, sign: ignore}

mistakes:
  centroid:
    say: That is the distance to the centroid, which lies on the other side of the web.
    replace: {e: b^2 / (h + 2 * b)}
  uniform-flow:
    say: The shear flow in a flange is not uniform. It falls to zero at the free edge.
    replace: {k: Q * b / I}
  one-flange:
    say: Both flanges have a moment about the middle of the web, and in the same sense.
    replace: {e: k * h / 2}

examples:
  - name: Flanges half the depth give three eighths of their width
    given: {h: 200 mm, b: 100 mm, t: 3 mm}
    expect: {e: 37.5 mm}
