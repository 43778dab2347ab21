format: 1
id: torsion/shaft-inside-tube-rotation
title: A shaft inside a tube
topics: [torsion/parallel, torsion/twist]
difficulty: 2

text: |
  A solid steel shaft of diameter [[d]] lies along the axis of a tube of [[metal]], without touching it. The tube's
  diameters are [[D_o]] outside and [[D_i]] inside. Both are [[L]] long, are fixed to a wall at A,
  and are joined to one rigid disc at B. A torque of [[T]] is applied to the disc.
  The shear modulus is [[G_s]] for the shaft and [[G_t]] for the tube.

given:
  material:
    rows:
      - {metal: brass, G_t: 39 GPa}
      - {metal: aluminium alloy, G_t: 27 GPa}
  G_s: 80 GPa
  d: {from: 35, to: 55, step: 5, unit: mm}
  D_o: {from: 65, to: 90, step: 5, unit: mm}
  t: {choose: [4, 5, 6, 8], unit: mm}
  D_i: {formula: D_o - 2 * t, unit: mm}
  L: {from: 0.5, to: 1.5, step: 0.25, unit: m}
  T: {from: 1000, to: 5000, step: 250, unit: N*m}

require:
  - D_i >= d + 8 [mm]
  - 0.25 <= k_s / k_t <= 4
  - 15 [MPa] <= model.stress.AB.tube <= 70 [MPa]
  - model.stress.AB.shaft <= 120 [MPa]

model:
  kind: shaft
  segments:
    AB:
      length: L
      layers:
        shaft: {outer: d, G: G_s}
        tube: {outer: D_o, inner: D_i, G: G_t}
  fixed: [A]
  torques: {B: T}

figure: {discs: [B]}

steps:
  k_s:
    say: Treat each member as a torsional spring of stiffness $GJ/L$. Start with the shaft.
    formula: G_s * pi * d^4 / (32 * L)
    unit: kN*m/rad
  k_t:
    say: The tube's polar moment comes from its own two diameters.
    formula: G_t * pi * (D_o^4 - D_i^4) / (32 * L)
    unit: kN*m/rad
  theta:
    say: The disc turns both through one angle, and their torques add up to $T$. They are in parallel, so their stiffnesses add.
    formula: T / (k_s + k_t)
    unit: deg
    verify: model.rotation.B

parts:
  theta: {ask: Through what angle does the disc turn?, answer: theta, marks: 2, deliver: choice}

mistakes:
  taken-in-series:
    say: Twists add when one torque passes through both members in turn. Here both are joined to the same disc.
    replace: {theta: T / k_s + T / k_t}
  shaft-only:
    say: That is the twist of the shaft on its own. The tube resists too.
    replace: {theta: T / k_s}
  tube-only:
    say: That is the twist of the tube on its own. The shaft resists too.
    replace: {theta: T / k_t}
  gap-filled:
    say: The tube does not reach the shaft. Use the tube's own inner diameter.
    replace: {k_t: G_t * pi * (D_o^4 - d^4) / (32 * L)}
