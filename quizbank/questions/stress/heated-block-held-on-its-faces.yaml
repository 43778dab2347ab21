format: 1
id: stress/heated-block-held-on-its-faces
title: A heated block held in two or three directions
topics: [stress/hookes-law, axial/thermal]
difficulty: 3

text: |
  A cube of [[metal]] is free of stress. Smooth rigid walls just touch [[faces]]. The cube is heated uniformly by
  [[dT]], and stays elastic. Take $E = [[E]]$, $\nu = [[nu]]$ and $\alpha = [[alpha]]$.

given:
  material:
    rows:
      - {metal: steel, E: 200 GPa, nu: 0.3, alpha: 12e-6 /degC}
      - {metal: aluminium alloy, E: 70 GPa, nu: 0.33, alpha: 23e-6 /degC}
      - {metal: bronze, E: 110 GPa, nu: 0.34, alpha: 18e-6 /degC}
      - {metal: titanium alloy, E: 114 GPa, nu: 0.34, alpha: 9e-6 /degC}
  restraint:
    rows:
      - {faces: 'its four side faces, and its top and bottom are free', n: 2}
      - {faces: all six of its faces, n: 3}
  dT: {from: 15, to: 55, step: 1, unit: degC}

model:
  kind: stress
  epsilon_x: 0
  epsilon_y: 0
  sigma_z: if(n == 3, -p, 0)
  E: E
  nu: nu
  alpha: alpha
  heating: dT

figure: none

notation: {dT: '\Delta T'}

steps:
  epsilon_T:
    say: Left free, the cube would take this strain in every direction.
    formula: alpha * dT
    unit: µstrain
  p:
    say: >-
      By symmetry every wall pushes with the same pressure $p$. Along a held direction its own pair of walls gives a
      strain of $-p/E$, and each other pair gives $+\nu p/E$. Together these must cancel the thermal strain.
    formula: if(n == 3, E * epsilon_T / (1 - 2 * nu), E * epsilon_T / (1 - nu))
    unit: MPa
    verify: -model.sigma_x

parts:
  p: {ask: Find the pressure between the cube and a wall., marks: 2, sign: ignore}

mistakes:
  as-a-bar:
    say: $E \alpha \Delta T$ is for a bar whose sides are free. Here the other walls add to the squeeze.
    replace: {p: E * epsilon_T}
  walls-miscounted:
    say: Count the held directions. Two give the factor $1 - \nu$, and three give $1 - 2\nu$.
    replace: {p: 'if(n == 3, E * epsilon_T / (1 - nu), E * epsilon_T / (1 - 2 * nu))'}
  poisson-reversed:
    say: Pressure from the sides makes the cube try to grow, so it raises the stress.
    replace: {nu: -nu}

examples:
  # EαΔT = 84 MPa, over 0.4 and over 0.7.
  - given: {metal: steel, n: 3, dT: 35 degC}
    expect: {p: 210 MPa}
  - given: {metal: steel, n: 2, dT: 35 degC}
    expect: {p: 120 MPa}
