format: 1
id: vessels/wall-of-an-air-receiver
title: Wall thickness of an air receiver
topics: [vessels/stresses]
difficulty: 1

text: |
  A seamless cylindrical air receiver with closed ends has an inner diameter of [[d]] and holds a gauge pressure of
  [[p]]. The tensile stress in its cylindrical wall must not exceed [[sigma_a]]. Use thin-wall theory with the inner
  diameter.

given:
  d: {from: 600, to: 1600, step: 100, unit: mm}
  p: {from: 0.8, to: 3, step: 0.2, unit: MPa}
  sigma_a: {choose: [80, 90, 100, 120, 140], unit: MPa}

require:
  - 4 [mm] <= t <= d / 40

figure: {kind: vessel, diameter: d, thickness: t, pressure: p}

steps:
  t:
    say: >-
      Cut the cylinder along its length. On a unit length the pressure pushes the halves apart with $pd$, and two walls
      hold them with $2 \sigma t$. This hoop stress is twice the axial stress, so it governs.
    formula: p * d / (2 * sigma_a)
    unit: mm

parts:
  t: {ask: What is the least wall thickness?, deliver: choice}

mistakes:
  axial-stress:
    say: $pd/4t$ is the axial stress. The hoop stress is twice as large.
    replace: {t: t / 2}
  diameter-for-radius:
    say: The hoop stress is $pr/t$ with the radius, or $pd/2t$ with the diameter.
    replace: {t: 2 * t}
  stresses-added:
    say: The hoop and axial stresses act on different planes, and do not add.
    replace: {t: 1.5 * t}

examples:
  - given: {d: 1000 mm, p: 2 MPa, sigma_a: 100 MPa}
    expect: {t: 10 mm}
