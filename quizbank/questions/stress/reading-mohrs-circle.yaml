format: 1
id: stress/reading-mohrs-circle
title: What Mohr's circle says of a simple state
topics: [stress/principal, stress/transformation]
difficulty: 1

text: |
  A point in plane stress has $\sigma_x = [[sigma_x]]$, $\sigma_y = [[sigma_y]]$ and $\tau_{xy} = [[tau_xy]]$, with tension
  positive. Mohr's circle is drawn for the $xy$ plane.

given:
  state:
    rows:
      - {a: 1, b: 1, t: 0}
      - {a: -1, b: -1, t: 0}
      - {a: 1, b: -1, t: 0}
      - {a: 0, b: 0, t: 1}
      - {a: 1, b: 0, t: 0}
      - {a: 1, b: 1, t: 1}
      - {a: 4, b: 1, t: 2}
      - {a: 1, b: -1, t: 1}
      - {a: 3, b: 0, t: 2}
      - {a: 3, b: 3, t: 1}
  size: {from: 10, to: 45, step: 5, unit: MPa}
  sigma_x: {formula: a * size, unit: MPa}
  sigma_y: {formula: b * size, unit: MPa}
  tau_xy: {formula: t * size, unit: MPa}

model: {kind: stress, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}

notation: {tau_xy: '\tau_{xy}'}

steps:
  c:
    say: The centre is at the mean normal stress. It is at the origin when the two normal stresses add up to zero.
    formula: (sigma_x + sigma_y) / 2
    unit: MPa
    verify: model.sigma_avg
  R:
    say: The radius is the largest shear stress in the plane.
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
    unit: MPa
    verify: model.tau_max
  sigma_1: {say: The circle crosses the axis at the principal stresses., formula: c + R, unit: MPa}
  sigma_2: {say: Compare the signs of the two., formula: c - R, unit: MPa}

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    marks: 2
    options:
      - text: The centre of the circle is at the origin.
        right: c == 0
        say: The centre is at $(\sigma_x + \sigma_y)/2$.
      - text: The circle has a radius greater than zero.
        right: R > 0
        say: The circle shrinks to a point when the normal stresses are equal and there is no shear.
      - text: One principal stress in the plane is zero.
        right: sigma_1 * sigma_2 == 0
        say: That happens when the radius equals the distance of the centre from the origin.
      - text: The two principal stresses in the plane are both tensile or both compressive.
        right: sigma_1 * sigma_2 > 0
        say: That happens when the circle lies clear of the origin, on one side of it.
