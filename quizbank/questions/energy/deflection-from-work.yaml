format: 1
id: energy/deflection-from-work
title: Deflection under a load, from its work
topics: [energy/strain-energy, beams/deflection]
difficulty: 2

text: |
  A light beam AB, with $EI = [[EI]]$, is simply supported at its ends. A downward force of [[P]] is applied gradually
  at C, which is [[a]] from A and [[b]] from B. Consider bending only.

given:
  a: {from: 1, to: 3, step: 0.5, unit: m}
  b: {from: 2, to: 5, step: 0.5, unit: m}
  P: {from: 10, to: 60, step: 5, unit: kN}
  EI: {from: 4000, to: 16000, step: 2000, unit: kN*m^2}

require:
  - a < b
  - 1.5 [mm] <= delta <= (a + b) / 300

model:
  kind: beam
  points: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  forces: {C: P}
  rigidity: EI

steps:
  M_C:
    say: The moment rises linearly from each support to its peak under the load.
    formula: P * a * b / (a + b)
    unit: kN*m
    verify: model.moment.C
  U:
    say: Integrate $M^2/2EI$. On each side of C, the mean of $M^2$ is a third of its peak.
    formula: M_C^2 * (a + b) / (6 * EI)
    unit: J
    verify: model.energy
  delta:
    say: That energy is the work of the only load, $P\delta/2$. This gives the deflection at C, and not the largest one, which is nearer to midspan.
    formula: 2 * U / P
    unit: mm
    verify: model.deflection.C

parts:
  U: {ask: Find the strain energy stored in the beam., answer: U}
  delta: {ask: Find the magnitude of the deflection at C., answer: delta, sign: ignore}

mistakes:
  full-work:
    say: The force builds up from zero, so its work is half of the final force times the deflection.
    replace: {delta: U / P}
  one-side:
    say: The lengths on both sides of C bend, and both store energy.
    replace: {U: M_C^2 * a / (6 * EI)}
  constant-moment:
    say: The moment has its peak value only at C.
    replace: {U: 3 * U}

examples:
  - name: The tabulated Pa²b²/3EIL
    given: {a: 2 m, b: 4 m, P: 30 kN, EI: 8000 kN*m^2}
    expect: {U: 200 J, delta: 13.33 mm}
