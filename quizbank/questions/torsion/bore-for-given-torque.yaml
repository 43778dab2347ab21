format: 1
id: torsion/bore-for-given-torque
title: Bore of a hollow shaft for a given torque
topics: [torsion/design, torsion/hollow]
difficulty: 2

text: |
  A hollow steel shaft AB is to carry a torque of [[T]]. Its inner diameter is to be [[k]] times its outer diameter,
  and its largest shear stress is to be [[tau_allow]].

given:
  T: {from: 1000, to: 9000, step: 250, unit: N*m}
  k: {choose: [0.5, 0.6, 0.7, 0.75, 0.8]}
  tau_allow: {from: 40, to: 100, step: 5, unit: MPa}

model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: D, inner: d, G: "80 [GPa]"}
  torques: {A: -T, B: T}

steps:
  Z_p:
    say: The peak stress is the torque divided by the polar modulus $J/R$. So the section needs this modulus.
    formula: T / tau_allow
    unit: mm^3
  D:
    say: With $d = kD$, the polar modulus of a tube is $\pi D^3 (1 - k^4)/16$. Solve for the outer diameter.
    formula: cbrt(16 * Z_p / (pi * (1 - k^4)))
    unit: mm
  d:
    say: The question asks for the bore.
    formula: k * D
    unit: mm
  tau_check: {formula: tau_allow, unit: MPa, hidden: true, verify: model.stress.AB}

parts:
  d: {ask: Find the inner diameter., answer: d, marks: 2}

mistakes:
  outer-given:
    say: That is the outer diameter. One step remains.
    replace: {d: D}
  cubes-subtracted:
    say: Polar moments subtract, but polar moduli do not. Find $J$ for the tube, then divide by its outer radius.
    replace: {D: cbrt(16 * Z_p / (pi * (1 - k^3)))}
  bending-modulus:
    say: That uses the section modulus for bending. Torsion needs the polar modulus.
    replace: {D: cbrt(32 * Z_p / (pi * (1 - k^4)))}

examples:
  - name: W3
    given: {T: 3500 N*m, k: 0.5, tau_allow: 80 MPa}
    expect: {d: 31 mm}
