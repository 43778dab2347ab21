format: 1
id: axial/bolt-tightened-on-a-sleeve
title: A bolt tightened against a sleeve
topics: [axial/indeterminate]
difficulty: 3

text: |
  A steel bolt ($E = [[E_b]]$) of cross-sectional area [[A_b]] passes through a sleeve of [[metal]] ($E = [[E_s]]$) of
  area [[A_s]]. Both are [[L]] long between rigid washers. The thread is single-start, with a pitch of [[p]]. The nut
  is run up until it just touches, and is then turned a further [[phi]]. Neglect twisting, and any deformation of the
  head, nut and threads.

given:
  material:
    rows:
      - {metal: copper alloy, E_s: 120 GPa}
      - {metal: brass, E_s: 105 GPa}
      - {metal: aluminium alloy, E_s: 70 GPa}
  E_b: 200 GPa
  bolt:
    rows:
      - {A_b: 110 mm^2, p: 1.75 mm}
      - {A_b: 200 mm^2, p: 2 mm}
      - {A_b: 310 mm^2, p: 2.5 mm}
  A_s: {from: 400, to: 800, step: 100, unit: mm^2}
  L: {from: 300, to: 600, step: 50, unit: mm}
  phi: {choose: [45, 60, 90, 120], unit: deg}

require:
  - 80 [MPa] <= sigma_b <= 320 [MPa]
  - F / A_s <= 120 [MPa]

model:
  kind: bar
  segments:
    AB:
      length: L
      layers:
        bolt: {area: A_b, E: E_b, misfit: -e}
        sleeve: {area: A_s, E: E_s}
  fixed: [A]

figure:
  kind: sketch
  description: A bolt passes through a sleeve, which lies between two washers. Its head is on the left and its nut on the right.
  points: {A: [0, -1.7], B: [8, -1.7], S: [5.5, 1.4]}
  draw:
    - {rectangle: [[-0.3, -0.45], [10, 0.45]], fill: grey}
    - {rectangle: [[-1.2, -1], [-0.3, 1]], fill: grey}
    - {rectangle: [[8.3, -1], [9.2, 1]], fill: dark}
    - {rectangle: [[0, 0.8], [8, 1.4]], fill: hatch}
    - {rectangle: [[0, -0.8], [8, -1.4]], fill: hatch}
    - {rectangle: [[-0.3, -1.7], [0, 1.7]], fill: dark}
    - {rectangle: [[8, -1.7], [8.3, 1.7]], fill: dark}
    - {note: [-0.8, 1], side: above, label: bolt}
    - {note: S, side: above, label: sleeve}
    - {note: [8.8, 1], side: above, label: nut}
    - {dimension: [A, B], side: below, value: L}
diagrams: false

steps:
  e:
    say: The nut advances by one pitch for each full turn.
    formula: p * phi / (2 * pi)
    unit: mm
  k_b: {say: Find the axial stiffness of the bolt., formula: A_b * E_b / L, unit: kN/mm}
  k_s: {say: Do the same for the sleeve., formula: A_s * E_s / L, unit: kN/mm}
  F:
    say: >-
      With no outside load, the tension in the bolt equals the compression in the sleeve. The bolt's stretch and the
      sleeve's shortening together make up the advance of the nut.
    formula: e / (1 / k_b + 1 / k_s)
    unit: kN
    verify: model.force.AB.bolt
  sigma_b:
    say: Divide by the bolt's own area.
    formula: F / A_b
    unit: MPa
    verify: model.stress.AB.bolt

parts:
  sigma_b: {ask: Find the tensile stress in the bolt., marks: 2}

mistakes:
  rigid-sleeve:
    say: The sleeve shortens, so the bolt stretches by less than the nut advances.
    replace: {F: e * k_b}
  stiffnesses-added:
    say: The two share one force and their deformations add, so it is the flexibilities that add.
    replace: {F: e * (k_b + k_s)}
  whole-pitch:
    say: The nut makes only part of a turn.
    replace: {e: p}

examples:
  # An advance of 0.5 mm on stiffnesses of 100 and 150 kN/mm gives 30 kN.
  - given: {metal: copper alloy, A_b: 200 mm^2, p: 2 mm, A_s: 500 mm^2, L: 400 mm, phi: 90 deg}
    expect: {sigma_b: 150 MPa}
