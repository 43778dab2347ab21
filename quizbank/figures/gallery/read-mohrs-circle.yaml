format: 2
id: gallery/read-mohrs-circle
title: Mohr's circle to read
text: |
  This is Mohr's circle for a point in plane stress.

given:
  s_x: {from: 60, to: 140, step: 10, unit: MPa}
  s_y: {from: -40, to: 30, step: 10, unit: MPa}
  t: {from: 20, to: 60, step: 10, unit: MPa}

model: {kind: stress, sigma_x: s_x, sigma_y: s_y, tau_xy: t}

figure: {diagram: mohr, show: faces}

parts:
  s_1: {ask: Find the larger principal stress., answer: model.sigma_1, unit: MPa}
