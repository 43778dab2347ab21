format: 1
id: torsion/cast-iron-shaft
title: Sizing a cast-iron shaft
topics: [torsion/design, torsion/failure, torsion/twist]
difficulty: 2

text: |
  A solid round cast-iron shaft AB is fixed at A and carries a torque of [[T]] at B. On any plane, the stress
  must not exceed [[sigma_c]] in compression, [[sigma_t]] in tension or [[tau_s]] in shear. Take $G = [[G]]$.

given:
  T: {from: 0.6, to: 5, step: 0.2, unit: kN*m}
  sigma_c: {from: 90, to: 150, step: 10, unit: MPa}
  sigma_t: {from: 25, to: 50, step: 5, unit: MPa}
  tau_s: {from: 25, to: 50, step: 5, unit: MPa}
  G: {choose: [40, 42, 45], unit: GPa}
  L: 1 m

require:
  - sigma_t != tau_s
  - 0.65 <= tau_s / sigma_t <= 1.45

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  fixed: [A]
  torques: {B: T}

steps:
  tau:
    say: >-
      A surface shear stress $\tau$ brings tension and compression of the same size on planes at 45°. All three
      are equal, so the smallest limit governs.
    formula: min(sigma_c, sigma_t, tau_s)
    unit: MPa
    verify: model.stress.AB
  d:
    say: Solve $\tau = 16T/\pi d^3$ for the diameter.
    formula: cbrt(16 * T / (pi * tau))
    unit: mm
  J:
    say: The twist needs the polar moment of that section.
    formula: pi * d^4 / 32
    unit: mm^4
  theta:
    say: The torque is the same all along the shaft. The formula gives radians.
    formula: T * L / (G * J)
    unit: deg
    verify: model.twist.AB

parts:
  d: {ask: Find the least diameter. Do not round up to a stock size., answer: d, marks: 2}
  theta: {ask: 'With that diameter, find the angle of twist over a length of [[L]].', answer: theta, marks: 2}

mistakes:
  compression-limit:
    say: Cast iron is strongest in compression, but the shaft must keep within all three limits.
    replace: {tau: sigma_c}
  middle-limit:
    say: That size breaks one of the limits. Compare the largest tension in the shaft with its largest shear stress.
    replace: {tau: 'max(sigma_t, tau_s)'}
  bending-modulus:
    say: $\pi d^3/32$ is the section modulus for bending. Torsion uses the polar modulus.
    replace: {d: cbrt(32 * T / (pi * tau))}
  bending-inertia:
    say: That uses $I$, the second moment for bending. Torsion needs the polar moment.
    replace: {J: pi * d^4 / 64}

examples:
  - name: X13
    given: {T: 2.2 kN*m, sigma_c: 100 MPa, sigma_t: 50 MPa, tau_s: 35 MPa, G: 40 GPa}
    expect: {d: 68.4 mm}
  - name: X14
    given: {T: 2.2 kN*m, sigma_c: 100 MPa, sigma_t: 50 MPa, tau_s: 35 MPa, G: 40 GPa}
    expect: {theta: 1.46 deg}
