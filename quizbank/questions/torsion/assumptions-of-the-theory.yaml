format: 1
id: torsion/assumptions-of-the-theory
title: What the torsion equation assumes
topics: [torsion/assumptions]
difficulty: 1

text: |
  The elementary theory of torsion leads to
  $$\frac{T}{J} = \frac{\tau}{r} = \frac{G\theta}{L}$$
  where the symbols have their usual meanings.

given:
  shape_claim:
    rows:
      - {shape: 'The cross-section is circular, either solid or hollow.', shape_ok: 1}
      - {shape: The shaft is straight., shape_ok: 1}
      - {shape: 'The cross-section may have any shape, provided that it is uniform.', shape_ok: 0}
      - {shape: The shaft must be solid., shape_ok: 0}
  motion_claim:
    rows:
      - {motion: Plane cross-sections stay plane., motion_ok: 1}
      - {motion: Radii stay straight as the shaft twists., motion_ok: 1}
      - {motion: Cross-sections warp out of their planes., motion_ok: 0}
      - {motion: Every cross-section turns through the same angle., motion_ok: 0}
  material_claim:
    rows:
      - {material: Shear stress is proportional to shear strain., material_ok: 1}
      - {material: The material is homogeneous and isotropic., material_ok: 1}
      - {material: The material must be ductile., material_ok: 0}
      - {material: 'The surface may yield, provided that the core stays elastic.', material_ok: 0}
  strain_claim:
    rows:
      - {strain: The shear strains are small., strain_ok: 1}
      - {strain: Shear strain is proportional to the distance from the axis., strain_ok: 1}
      - {strain: Shear strain is uniform over a cross-section., strain_ok: 0}
      - {strain: Shear strain varies as the square of the distance from the axis., strain_ok: 0}

require:
  - shape_ok + motion_ok + material_ok + strain_ok >= 1

parts:
  statements:
    type: multi
    ask: Which of these does the theory assume, or deduce from its assumptions?
    options:
      - text: '[[shape]]'
        right: shape_ok == 1
        say: The theory rests on rotational symmetry about a straight axis.
      - text: '[[motion]]'
        right: motion_ok == 1
        say: The theory pictures the shaft as a stack of thin discs, each turning a little more than the last.
      - text: '[[material]]'
        right: material_ok == 1
        say: The material enters the theory only through one constant, $G$.
      - text: '[[strain]]'
        right: strain_ok == 1
        say: The strain follows from the geometry of the twist, the radius and the length.

solution: |
  - **Shape.** The shaft is straight and circular, solid or hollow. Any other section warps.
  - **Deformation.** Each cross-section turns as a rigid disc, a little more than its neighbour. It stays plane,
    and its radii stay straight.
  - **Strain.** For small strains this gives $\gamma = r\theta/L$, which is linear in the radius.
  - **Material.** It is homogeneous and isotropic, and $\tau = G\gamma$ holds everywhere, so no part may yield.
    It can be ductile or brittle.
