format: 2
id: gallery/cycloid
title: A parametric curve
text: |
  A wheel of radius [[R]] rolls along the ground at [[v]]. The plot shows the path of a point on its rim.

given:
  R: {from: 0.2, to: 0.6, step: 0.02, unit: m}
  v: {from: 2, to: 12, step: 1, unit: m/s}

figure:
  kind: plot
  same_scale: true
  x: {name: x, unit: m}
  y: {name: y, unit: m}
  curves:
    - x: R * (theta - sin(theta))
      y: R * (1 - cos(theta))
      over: {name: theta, from: 0, to: 400, unit: deg}

parts:
  a: {ask: Find the size of its acceleration., answer: v^2 / R, unit: m/s^2}
