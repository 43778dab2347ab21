format: 1
id: torsion/mass-saved-at-equal-strength
title: Mass saved by a tube of the same strength
topics: [torsion/hollow, torsion/design]
difficulty: 3

text: |
  A shaft, [[L]] long, must carry a torque of [[T]] with a largest shear stress of exactly [[tau]]. It can be
  solid, or a tube whose inner diameter is [[k]] times its outer diameter. Either would be of [[metal]], with
  density [[rho]] and $G = [[G]]$.

given:
  material:
    rows:
      - {metal: steel, rho: 7850 kg/m^3, G: 80 GPa}
      - {metal: aluminium alloy, rho: 2700 kg/m^3, G: 27 GPa}
  L: {from: 1.5, to: 5, step: 0.5, unit: m}
  T: {from: 2, to: 20, step: 1, unit: kN*m}
  tau: {from: 40, to: 80, step: 5, unit: MPa}
  k: {from: 0.6, to: 0.85, step: 0.05}

model:
  kind: shaft
  segments:
    AB: {length: L, outer: D, inner: k * D, G: G}
  torques: {A: -T, B: T}

notation: {saved: '\Delta m'}

figure:
  kind: section
  sections:
    Solid: {outer: d_s}
    Tube: {outer: D, inner: k * D}

steps:
  d_s:
    say: Size the solid shaft from $\tau = 16T/\pi d_s^3$.
    formula: cbrt(16 * T / (pi * tau))
    unit: mm
  D:
    say: The tube needs the same polar modulus. With bore ratio $k$, that means $D^3(1 - k^4) = d_s^3$.
    formula: d_s / cbrt(1 - k^4)
    unit: mm
  stress_check: {formula: tau, unit: MPa, verify: model.stress.AB, hidden: true}
  m_s:
    say: Mass is density times area times length.
    formula: rho * pi * d_s^2 / 4 * L
    unit: kg
  m_h:
    say: The tube is only a little wider, and has lost its lightly stressed core.
    formula: rho * pi * D^2 * (1 - k^2) / 4 * L
    unit: kg
  saved:
    say: The saving is the difference.
    formula: m_s - m_h
    unit: kg

parts:
  saved: {ask: How much less is the mass of the tube than that of the solid shaft?, answer: saved, marks: 2}

mistakes:
  same-outside:
    say: Boring out the solid shaft would weaken it. The tube must be wider to carry the same torque.
    replace: {D: d_s}
  tube-mass:
    say: That is the mass of the tube. The question asks how much is saved.
    replace: {saved: m_h}
  bending-modulus:
    say: $\pi d^3/32$ is the section modulus for bending. Torsion uses the polar modulus.
    replace: {d_s: cbrt(32 * T / (pi * tau))}
