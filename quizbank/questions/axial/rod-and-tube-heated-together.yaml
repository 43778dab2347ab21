format: 1
id: axial/rod-and-tube-heated-together
title: A rod and a tube heated together
topics: [axial/thermal, axial/indeterminate]
difficulty: 3

text: |
  A steel rod of diameter [[d]] lies inside a tube of [[metal]], of outer diameter [[D_o]] and bore [[D_i]]. Both are
  [[L]] long, and they are joined by a rigid plate at each end. The assembly is free of stress and free to grow.
  It is then heated uniformly by [[dT]].

  For the rod $E = [[E_r]]$ and $\alpha = [[alpha_r]]$. For the tube $E = [[E_t]]$ and $\alpha = [[alpha_t]]$.

given:
  material:
    rows:
      - {metal: aluminium alloy, E_t: 70 GPa, alpha_t: 23e-6 /degC}
      - {metal: brass, E_t: 105 GPa, alpha_t: 19e-6 /degC}
      - {metal: copper, E_t: 120 GPa, alpha_t: 17e-6 /degC}
  E_r: 200 GPa
  alpha_r: 12e-6 /degC
  d: {choose: [16, 20, 22, 25], unit: mm}
  D_i: {choose: [28, 30, 32], unit: mm}
  D_o: {choose: [38, 40, 45], unit: mm}
  L: {from: 400, to: 1000, step: 200, unit: mm}
  dT: {from: 50, to: 120, step: 10, unit: degC}

require:
  - sigma_r <= 180 [MPa]

model:
  kind: bar
  segments:
    AB:
      length: L
      layers:
        rod: {outer: d, E: E_r, alpha: alpha_r}
        tube: {outer: D_o, inner: D_i, E: E_t, alpha: alpha_t}
  heating: dT

notation: {dT: '\Delta T'}

steps:
  A_r: {say: Find the area of the rod., formula: pi / 4 * d^2, unit: mm^2}
  A_t: {say: Find the area of the tube., formula: pi / 4 * (D_o^2 - D_i^2), unit: mm^2}
  F:
    say: >-
      The tube would grow more, so it pulls the rod and is itself held back, by equal and opposite forces. Their two
      elastic strains must make up the difference between the free thermal strains.
    formula: (alpha_t - alpha_r) * dT / (1 / (A_r * E_r) + 1 / (A_t * E_t))
    unit: kN
    verify: model.force.AB.rod
  sigma_r:
    say: The rod is in tension.
    formula: F / A_r
    unit: MPa
    verify: model.stress.AB.rod
  sigma_t:
    say: The tube is in compression.
    formula: -F / A_t
    unit: MPa
    verify: model.stress.AB.tube
  delta:
    say: Either member gives the common growth, as its thermal strain plus its elastic strain.
    formula: (alpha_r * dT + sigma_r / E_r) * L
    unit: mm
    verify: model.extension.AB

parts:
  sigma_r: {ask: 'Find the stress in the rod, with tension positive.', marks: 2}
  sigma_t: {ask: 'Find the stress in the tube, with tension positive.'}
  delta: {ask: Find the increase in the length of the assembly.}

mistakes:
  rigid-tube:
    say: The tube gives way too, so the rod takes only part of the difference in strain.
    replace: {F: (alpha_t - alpha_r) * dT * A_r * E_r}
  senses-swapped:
    say: The member that would grow more is the one that is compressed.
    replace: {F: -F}
  thermal-growth-only:
    say: The rod is also stretched by the tube's pull.
    replace: {delta: alpha_r * dT * L}

examples:
  # AE is 62.83 MN for the rod and 57.73 MN for the tube; 7e-4 × 30.09 MN = 21.06 kN.
  - given: {metal: brass, d: 20 mm, D_i: 30 mm, D_o: 40 mm, L: 1000 mm, dT: 100 degC}
    expect: {sigma_r: 67.04 MPa, sigma_t: -38.31 MPa, delta: 1.535 mm}
