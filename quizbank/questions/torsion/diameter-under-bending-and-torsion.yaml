format: 1
id: torsion/diameter-under-bending-and-torsion
title: Diameter of a shaft under bending and torsion
topics: [torsion/combined, torsion/design, torsion/power]
difficulty: 3

text: |
  A solid round steel shaft transmits [[P]] at [[N]]. Its critical section also carries a bending moment of [[M]].
  The steel yields at [[sigma_y]] in a tension test, and the factor of safety against yield is to be [[n]].
  Treat the loads as static, and neglect stress concentrations.

given:
  P: {from: 15, to: 150, step: 5, unit: kW}
  N: {choose: [200, 250, 300, 400, 500, 600, 750], unit: rpm}
  M: {from: 400, to: 3000, step: 100, unit: N*m}
  sigma_y: {from: 250, to: 450, step: 25, unit: MPa}
  n: {choose: [2, 2.5, 3]}

require:
  - 0.8 <= T / M <= 2.2

steps:
  T:
    say: Power is torque times angular speed.
    formula: P / (2 * pi * N)
    unit: N*m
  T_e:
    say: The equivalent torque, acting alone, would cause the same largest shear stress as the two loads together.
    formula: sqrt(M^2 + T^2)
    unit: N*m
  tau_a:
    say: By this theory the steel yields at a shear stress of half its tensile yield strength. Divide by the factor.
    formula: sigma_y / (2 * n)
    unit: MPa
  d:
    say: Size the shaft as if it carried the equivalent torque alone.
    formula: cbrt(16 * T_e / (pi * tau_a))
    unit: mm
  stress_check:
    formula: tau_a
    unit: MPa
    verify: sqrt((32 * M / (pi * d^3) / 2)^2 + (16 * T / (pi * d^3))^2)
    hidden: true

parts:
  d: {ask: Find the least diameter by the maximum-shear-stress (Tresca) theory. Do not round up to a stock size., answer: d, marks: 2}

mistakes:
  tensile-yield:
    say: That allows a shear stress as high as the tensile limit. What shear stress acts in the specimen at yield?
    replace: {tau_a: sigma_y / n}
  torque-alone:
    say: That sizes the shaft for its torque alone. Bending adds to the largest shear stress.
    replace: {T_e: T}
  added-directly:
    say: Bending gives normal stress and torsion gives shear, so the two loads do not simply add.
    replace: {T_e: M + T}
  no-factor:
    say: That shaft would be on the point of yielding. Apply the factor of safety.
    replace: {tau_a: sigma_y / 2}
