format: 1
id: axial/concrete-filled-tube
title: A steel tube filled with concrete
topics: [axial/indeterminate]
difficulty: 2

text: |
  A short column is a steel tube of outer diameter [[D]] and inner diameter [[d]], filled with concrete. A rigid cap
  applies an axial compressive load of [[P]], so that both materials shorten equally. Young's modulus is [[E_s]] for
  the steel and [[E_c]] for the concrete. Both are linearly elastic. Neglect self-weight and Poisson's effect.

given:
  D: {from: 200, to: 350, step: 25, unit: mm}
  size:
    rows: [{t: 6 mm}, {t: 8 mm}, {t: 10 mm}, {t: 12 mm}]
  d: {formula: D - 2 * t, unit: mm}
  P: {from: 500, to: 2000, step: 100, unit: kN}
  E_s: 200 GPa
  E_c: {choose: [20, 25, 28, 30], unit: GPa}

require:
  - 5 [MPa] <= sigma_c <= 15 [MPa]

model:
  kind: bar
  segments:
    AB:
      length: 1 [m]
      layers:
        concrete: {outer: d, E: E_c}
        steel: {outer: D, inner: d, E: E_s}
  fixed: [B]
  forces: {A: P}

figure: {upright: true}

steps:
  A_c: {say: The concrete fills the bore., formula: pi / 4 * d^2, unit: mm^2}
  A_s: {say: The steel is the ring around it., formula: pi / 4 * (D^2 - d^2), unit: mm^2}
  m:
    say: The strains are equal, so the stresses are in the ratio of the moduli.
    formula: E_s / E_c
  sigma_c:
    say: The two forces, $\sigma_c A_c$ and $m \sigma_c A_s$, add up to the load.
    formula: P / (A_c + m * A_s)
    unit: MPa
    verify: -model.stress.AB.concrete
  sigma_s:
    say: The steel is stressed $m$ times as much.
    formula: m * sigma_c
    unit: MPa
    verify: -model.stress.AB.steel

parts:
  sigma_s: {ask: Find the magnitude of the stress in the steel., marks: 2, sign: ignore}

mistakes:
  equal-stresses:
    say: The materials share one strain, not one stress.
    replace: {m: 1}
  steel-alone:
    say: The concrete carries part of the load too.
    replace: {sigma_s: P / A_s}
  equal-shares:
    say: The load is shared in proportion to $AE$, not equally.
    replace: {sigma_s: P / (2 * A_s)}

examples:
  # Areas of 25,447 and 5,969 mm², and m = 8: 800 kN / 73,199 mm² = 10.93 MPa in the concrete.
  - given: {D: 200 mm, t: 10 mm, P: 800 kN, E_c: 25 GPa}
    expect: {sigma_s: 87.43 MPa}
