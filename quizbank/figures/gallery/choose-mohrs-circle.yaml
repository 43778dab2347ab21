format: 2
id: gallery/choose-mohrs-circle
title: Mohr's circles as options
text: |
  The element shown is in plane stress.

given:
  s_x: {from: 80, to: 140, step: 20, unit: MPa}
  s_y: {from: 30, to: 50, step: 10, unit: MPa}
  t: {from: 30, to: 50, step: 10, unit: MPa}

model: {kind: stress, sigma_x: s_x, sigma_y: -s_y, tau_xy: t}

figure: {states: [s_x, s_y, t]}

mistakes:
  compression-as-tension:
    say: The stress on the y face is compressive, so it is negative.
    replace: {s_y: -s_y}
  shear-left-out:
    say: The faces carry shear, so they are not the principal planes.
    replace: {t: 0 * t}

parts:
  circle:
    type: choice
    ask: Which is its Mohr's circle?
    option_figure: {diagram: mohr, show: principal}
    options:
      - right: true
      - mistake: compression-as-tension
      - mistake: shear-left-out
