format: 1
id: springs/stress-with-wahls-factor
title: The largest stress in a spring's wire
topics: [springs/helical]
difficulty: 2

text: |
  A close-coiled helical spring, with an outside diameter of [[D_o]], is wound from wire of diameter [[d]]. It carries an
  axial load of [[W]]. Allow for curvature and direct shear by Wahl's factor,
  $$K = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$
  where $C$ is the spring index.

given:
  d: {choose: [4, 5, 6, 8, 10], unit: mm}
  D_o: {from: 28, to: 90, step: 2, unit: mm}
  W: {from: 200, to: 1600, step: 100, unit: N}

require:
  - 4.5 <= C <= 10
  - 180 [MPa] <= tau <= 600 [MPa]

model:
  kind: shaft
  segments:
    AB: {length: pi * D, outer: d, G: '80 [GPa]'}
  fixed: [A]
  torques: {B: W * D / 2}

figure: {kind: spring, wire: d, mean: D, load: W}
diagrams: false

steps:
  D: {say: The mean diameter runs between the centres of the wire., formula: D_o - d, unit: mm}
  C: {say: The spring index compares it with the wire's diameter., formula: D / d}
  K: {say: Find Wahl's factor., formula: (4 * C - 1) / (4 * C - 4) + 0.615 / C}
  tau_0:
    say: A straight wire under the torque $WD/2$ would have this stress.
    formula: 8 * W * D / (pi * d^3)
    unit: MPa
    verify: model.stress.AB
  tau: {say: The stress peaks on the inside of the coil., formula: K * tau_0, unit: MPa}

parts:
  tau: {ask: Find the largest shear stress in the wire., marks: 2}

mistakes:
  factor-left-out:
    say: That is the stress from torsion alone. Multiply it by Wahl's factor.
    replace: {K: 1}
  outside-diameter:
    say: The formulas use the mean diameter of the coil, which is one wire diameter less than the outside.
    replace: {D: D_o}
  arm-doubled:
    say: The load acts on the axis, so its arm is half the mean diameter.
    replace: {tau_0: 2 * tau_0}

examples:
  # C = 6, for which tables give K = 1.2525; 8WD/πd³ = 305.6 MPa.
  - given: {d: 5 mm, D_o: 35 mm, W: 500 N}
    expect: {tau: 382.7 MPa}
