format: 1
id: torsion/torque-bending-and-axial-force
title: Torque, bending and axial force together
topics: [torsion/combined]
difficulty: 1

text: |
  A solid round shaft lies horizontally. It carries a torque, a uniform bending moment that bends it in the
  vertical plane, and a [[force]] force along its axis. There is no transverse shear force.

given:
  force: {choose: [compressive, tensile]}
  place:
    rows:
      - point: on the shaft's axis
        sheared: 0
        torsion: The point is at $r = 0$, so it has none.
      - point: on the outer surface, level with the axis
        sheared: 1
        torsion: The point is on the surface, so it has the full amount.

parts:
  state:
    type: choice
    ask: Which stresses act on the cross-section at a point [[point]]?
    options:
      - text: Compressive stress alone
        right: force == "compressive" and sheared == 0
        say: The axial force acts on the whole section. Bending and torsion each give no stress in some places.
      - text: Tensile stress alone
        right: force == "tensile" and sheared == 0
        say: The axial force acts on the whole section. Bending and torsion each give no stress in some places.
      - text: Compressive stress and shear stress
        right: force == "compressive" and sheared == 1
        say: The axial force acts on the whole section. Bending and torsion each give no stress in some places.
      - text: Tensile stress and shear stress
        right: force == "tensile" and sheared == 1
        say: The axial force acts on the whole section. Bending and torsion each give no stress in some places.

solution: |
  Find what each load does at the point, then add the results.

  - The **axial force** gives a uniform [[force]] stress over the whole section.
  - **Bending** gives a normal stress $My/I$, where $y$ is the height above the axis. Here $y = 0$, so it adds nothing.
  - **Torsion** gives a shear stress $Tr/J$, where $r$ is the distance from the axis. [[torsion]]

examples:
  - name: X11
    given: {force: compressive, point: on the shaft's axis}
    expect: {state: A}
