format: 1
id: torsion/fracture-surface
title: How ductile and brittle bars break
topics: [torsion/failure, torsion/inclined-planes]
difficulty: 1

text: |
  A solid round bar of [[material]] is loaded slowly in [[load]], at room temperature, until it breaks.

given:
  load: {choose: [pure torsion, axial tension]}
  specimen:
    rows:
      - {material: mild steel, kind: ductile, weakness: shear}
      - {material: structural steel, kind: ductile, weakness: shear}
      - {material: a ductile aluminium alloy, kind: ductile, weakness: shear}
      - {material: grey cast iron, kind: brittle, weakness: tension}
      - {material: blackboard chalk, kind: brittle, weakness: tension}
      - {material: glass, kind: brittle, weakness: tension}

parts:
  surface:
    type: choice
    ask: Consider the outer rim of the broken surface. Which stress has produced it, and how does it lie?
    options:
      - text: Shear stress; square to the axis
        right: kind == "ductile" and load == "pure torsion"
        say: That is how a ductile bar fails in torsion.
      - text: Tensile stress; at about 45° to the axis
        right: kind == "brittle" and load == "pure torsion"
        say: That is how a brittle bar fails in torsion.
      - text: Shear stress; at about 45° to the axis
        right: kind == "ductile" and load == "axial tension"
        say: That is how a ductile bar fails in tension.
      - text: Tensile stress; square to the axis
        right: kind == "brittle" and load == "axial tension"
        say: That is how a brittle bar fails in tension.

solution: |
  This material is **[[kind]]**, so it fails on planes where the **[[weakness]]** is largest.
  Where that is depends on the load:

  | Load | Largest shear | Largest tension |
  |---|---|---|
  | Pure torsion | Square to the axis | At 45° |
  | Axial tension | At 45° | Square to the axis |

  So in torsion a ductile bar breaks flat, and a brittle one along a 45° helix. In tension a ductile bar ends in
  a cup and cone with a 45° lip, and a brittle one breaks flat.
