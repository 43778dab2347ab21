format: 1
id: torsion/diameter-for-stress-and-twist
title: Sizing a shaft for both stress and twist
topics: [torsion/design, torsion/twist, torsion/power]
difficulty: 2

text: |
  A solid steel shaft AB is to transmit [[P]] at [[N]]. The shear stress must not exceed [[tau_allow]],
  and the twist must not exceed [[theta_allow]] over a length of [[L]]. Take $G = [[G]]$.

given:
  P: {from: 30, to: 300, step: 10, unit: kW}
  N: {choose: [120, 150, 200, 250, 300, 400, 500], unit: rpm}
  tau_allow: {from: 40, to: 75, step: 5, unit: MPa}
  theta_allow: {choose: [1, 1.5, 2, 2.5, 3], unit: deg}
  L: {choose: [1.5, 2, 2.5, 3], unit: m}
  G: 80 GPa

model:
  kind: shaft
  segments:
    AB: {length: L, outer: d, G: G}
  torques: {A: -T, B: T}

steps:
  T:
    say: Power is torque times angular speed.
    formula: P / (2 * pi * N)
    unit: N*m
  d_stress:
    say: Size the shaft for each limit separately. For strength, use $\tau = 16T/(\pi d^3)$.
    formula: cbrt(16 * T / (pi * tau_allow))
    unit: mm
  d_twist:
    say: For stiffness, use $\theta = 32TL/(\pi G d^4)$, with the angle in radians.
    formula: (32 * T * L / (pi * G * theta_allow))^(1/4)
    unit: mm
  d:
    say: Stress and twist both fall as the shaft thickens, so only the larger diameter meets both limits.
    formula: max(d_stress, d_twist)
    unit: mm
  usage: {formula: 1, hidden: true, verify: "max(model.stress.AB / tau_allow, model.twist.AB / theta_allow)"}

parts:
  d: {ask: Find the smallest diameter that meets both limits. Do not round up to a stock size., answer: d, marks: 2}

mistakes:
  smaller-diameter:
    say: That diameter meets one limit exactly. Test it against the other.
    replace: {d: "min(d_stress, d_twist)"}
  degrees-kept:
    say: Check the limit on twist. The torsion equation needs the angle in radians.
    replace: {d_twist: (32 * T * L / (180 * G * theta_allow))^(1/4)}
  no-two-pi:
    say: The speed counts revolutions. Power needs the angular speed in radians per second.
    replace: {T: P / N}
