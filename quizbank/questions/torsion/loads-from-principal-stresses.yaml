format: 1
id: torsion/loads-from-principal-stresses
title: Moment and torque from the principal stresses
topics: [torsion/combined]
difficulty: 3

text: |
  A solid round shaft carries a bending moment $M$ and a torque $T$, and no other load. At the surface point where
  the tensile bending stress is largest, the two non-zero principal stresses are [[sigma_t]] in tension and
  [[sigma_c]] in compression.

given:
  sigma_t: {from: 50, to: 180, step: 5, unit: MPa}
  sigma_c: {from: 10, to: 90, step: 2, unit: MPa}

require:
  - 1.4 <= sigma_t / sigma_c <= 9

notation: {ratio: '\frac{M}{T}'}

steps:
  sigma:
    say: >-
      The normal stresses on any two perpendicular planes have the same sum. On the cross-section and the
      lengthwise plane, that sum is the bending stress alone. Count compression as negative.
    formula: sigma_t - sigma_c
    unit: MPa
  tau_max:
    say: The principal stresses lie at the two ends of a diameter of Mohr's circle. Its radius is half the gap.
    formula: (sigma_t + sigma_c) / 2
    unit: MPa
  tau:
    say: The radius is also $\sqrt{(\sigma/2)^2 + \tau^2}$, which gives the torsional stress.
    formula: sqrt(tau_max^2 - (sigma / 2)^2)
    unit: MPa
    verify: sqrt(sigma_t * sigma_c)
    figure: {kind: element, sigma_x: sigma, tau: tau}
  ratio:
    say: Since $\sigma = 32M/\pi d^3$ and $\tau = 16T/\pi d^3$, the diameter cancels.
    formula: sigma / (2 * tau)

parts:
  ratio: {ask: 'Find $M/T$, the ratio of their magnitudes.', answer: ratio, marks: 2}

mistakes:
  same-modulus:
    say: That is the ratio of the stresses. Bending and torsion have different section moduli.
    replace: {ratio: sigma / tau}
  largest-shear:
    say: The radius of Mohr's circle is the largest shear stress, not the torsional stress on the cross-section.
    replace: {tau: tau_max}
  inverted:
    say: That is $T/M$.
    replace: {ratio: 2 * tau / sigma}

examples:
  - name: X19
    given: {sigma_t: 100 MPa, sigma_c: 50 MPa}
    expect: {ratio: 1/sqrt(8)}
