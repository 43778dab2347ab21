format: 2
id: gallery/read-a-shear-diagram
title: A shear force diagram to read
text: |
  This is the shear force diagram of a beam that is simply supported at A and C. AB is [[a]] long, and BC is [[b]].

given:
  a: {from: 1, to: 3, step: 0.5, unit: m}
  b: {from: 2, to: 4, step: 0.5, unit: m}
  P: {from: 10, to: 40, step: 5, unit: kN}
  w: {from: 2, to: 6, step: 1, unit: kN/m}

model:
  kind: beam
  points: {A: 0, B: a, C: a + b}
  supports: {A: pin, C: roller}
  forces: {B: P}
  loads: {BC: w}

figure: {diagram: shear, show: values}

parts:
  M: {ask: Find the bending moment at B., answer: model.moment.B, unit: kN*m}
