format: 1
id: torsion/hollow-shaft-for-power
title: Sizing a hollow shaft for power and stress
topics: [torsion/design, torsion/power, torsion/hollow]
difficulty: 2

text: |
  A hollow steel shaft AB is to transmit [[P]] at [[N]]. Its outer diameter is to be [[n]] times its inner diameter,
  and the shear stress must not exceed [[tau_allow]].

given:
  P: {from: 15, to: 150, step: 5, unit: kW}
  N: {choose: [500, 600, 750, 1000, 1200, 1500, 3000], unit: rpm}
  n: {choose: [1.25, 1.4, 1.5, 1.6, 2]}
  tau_allow: {from: 30, to: 60, step: 5, unit: MPa}

require:
  - D >= 20 [mm]

model:
  kind: shaft
  segments:
    AB: {length: "0.5 [m]", outer: D, inner: D / n, G: "80 [GPa]"}
  torques: {A: -T, B: T}

steps:
  T:
    say: Power is torque times angular speed.
    formula: P / (2 * pi * N)
    unit: N*m
  k:
    say: The formula for a tube is simplest in terms of the ratio of inner to outer diameter.
    formula: 1 / n
  D:
    say: The stress peaks at the outer surface, where $\tau = 16T/(\pi D^3 (1 - k^4))$. Set it equal to the allowable stress.
    formula: cbrt(16 * T / (pi * tau_allow * (1 - k^4)))
    unit: mm
  tau_check: {formula: tau_allow, unit: MPa, hidden: true, verify: model.stress.AB}

parts:
  D: {ask: Find the smallest outer diameter that the shaft may have. Do not round up to a stock size., answer: D, marks: 2}

mistakes:
  no-two-pi:
    say: The speed counts revolutions. Power needs the angular speed in radians per second.
    replace: {T: P / N}
  minutes-kept:
    say: A watt is a joule per second, but the speed is given per minute.
    replace: {T: P / (2 * pi * 60 * N)}
  ignored-bore:
    say: That is the diameter of a solid shaft. A hollow one must be larger to be as strong.
    replace: {D: cbrt(16 * T / (pi * tau_allow))}
  inner-given:
    say: That is the inner diameter.
    replace: {D: k * cbrt(16 * T / (pi * tau_allow * (1 - k^4)))}

examples:
  - name: G8
    given: {P: 20 kW, N: 3000 rpm, n: 2, tau_allow: 30 MPa}
    expect: {D: 22.58 mm}
