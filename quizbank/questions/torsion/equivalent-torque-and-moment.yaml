format: 1
id: torsion/equivalent-torque-and-moment
title: Equivalent torque, equivalent moment and principal stress
topics: [torsion/combined]
difficulty: 2

text: |
  A solid round steel shaft is [[d]] in diameter. One section carries a bending moment of [[M]] together with a
  torque of [[T]], and no other load.

given:
  d: {from: 40, to: 100, step: 5, unit: mm}
  M: {from: 0.4, to: 6, step: 0.2, unit: kN*m}
  T: {from: 0.4, to: 8, step: 0.2, unit: kN*m}

require:
  - 0.6 <= T / M <= 3
  - 30 [MPa] <= sigma_1 <= 180 [MPa]

steps:
  T_e:
    say: >-
      The largest shear stress is $\sqrt{(\sigma/2)^2 + \tau^2}$. With $\sigma = 32M/\pi d^3$ and
      $\tau = 16T/\pi d^3$, it becomes $16T_e/\pi d^3$, where
    formula: sqrt(M^2 + T^2)
    unit: kN*m
  M_e:
    say: The largest principal stress is $\sigma/2$ more than that. It equals $32M_e/\pi d^3$, where
    formula: (M + T_e) / 2
    unit: kN*m
  sigma_1:
    say: Treat the equivalent moment as if it were bending the shaft alone.
    formula: 32 * M_e / (pi * d^3)
    unit: MPa
    verify: 16 * M / (pi * d^3) + sqrt((16 * M / (pi * d^3))^2 + (16 * T / (pi * d^3))^2)

parts:
  T_e: {ask: 'Find the equivalent torque, which alone would cause the same largest shear stress.', answer: T_e}
  M_e:
    ask: Find the equivalent bending moment, which alone would cause the same largest principal stress.
    answer: M_e
  sigma_1: {ask: Find the largest principal stress at the section., answer: sigma_1}

mistakes:
  added-directly:
    say: Bending gives normal stress and torsion gives shear, so they do not simply add. Use Mohr's circle.
    replace: {T_e: M + T}
  no-half:
    say: Check your equivalent moment with no torque at all. It should then equal $M$.
    replace: {M_e: M + T_e}
  polar-modulus:
    say: A bending moment goes with the section modulus for bending, not the polar modulus.
    replace: {sigma_1: 16 * M_e / (pi * d^3)}
