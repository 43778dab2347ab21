format: 1
id: beams/where-the-shear-centre-lies
title: Where the shear centre lies
topics: [beams/shear-centre]
difficulty: 1

text: |
  The figure shows the section of a thin-walled beam: [[section]]. The wall has the same thickness throughout.

given:
  case:
    rows:
      - section: a channel with equal flanges
        shape: channel
        place: 3
        reason: The two flange forces form a couple. The web's force and that couple add up to one force behind the web.
      - section: an angle
        shape: angle
        place: 2
        reason: The force in each leg acts along that leg, so both pass through the corner. The centroid lies in the space between the legs.
      - section: a T
        shape: T
        place: 2
        reason: The forces in the flange and the web both pass through their junction. The centroid is lower down the web.
      - section: a Z with equal flanges
        shape: Z
        place: 1
        reason: The two flange forces are equal and point the same way, so their moments about the middle of the web cancel. That point is the centroid.
      - section: an I with equal flanges
        shape: I
        place: 1
        reason: The shear centre lies on every axis of symmetry. This section has two, which cross at the centroid.
      - section: an open semicircle
        shape: semicircle
        place: 3
        reason: The shear flow runs round the arc in one sense, and its moment about O puts the resultant $4r/\pi$ from O, behind the wall.
      - section: a round tube with a narrow slit along its length
        shape: slit_tube
        place: 3
        reason: The shear flow starts from zero at the slit and runs round in one sense. Its resultant is $2r$ from O, on the side away from the slit.

figure: {kind: thin_walled, shape: shape}

parts:
  place:
    type: choice
    ask: Where is its shear centre?
    options:
      - text: At the centroid
        right: place == 1
        say: The two points coincide in a section that looks the same after a half turn, but not in general.
      - text: Where two walls meet, away from the centroid
        right: place == 2
        say: That holds only where every wall's centre-line passes through one point.
      - text: Outside the section, to the left of it
        right: place == 3
        say: Sketch the shear flow, and look for the point about which it has no moment.
      - text: Outside the section, to the right of it
        say: Sketch the shear flow. Where the shear centre is outside a section, it is on the side away from the opening.

solution: |
  A transverse load bends a beam without twisting it only if it passes through the shear centre. That is the point
  through which the resultant of the shear flow acts.

  [[reason]]

examples:
  - given: {shape: channel}
    expect: {place: C}
  - given: {shape: Z}
    expect: {place: A}
