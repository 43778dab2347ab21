format: 1
id: torsion/torsion-test-statements
title: What a torsion test to fracture shows
topics: [torsion/failure]
difficulty: 2

text: |
  Two solid round bars, one of mild steel and one of grey cast iron, are twisted slowly until they break.

given:
  steel_claim:
    rows:
      - {steel: breaks on a plane square to its axis, steel_ok: 1}
      - {steel: breaks on a plane of largest shear stress, steel_ok: 1}
      - {steel: breaks along a helix at 45° to its axis, steel_ok: 0}
      - {steel: breaks on a plane of largest tensile stress, steel_ok: 0}
  iron_claim:
    rows:
      - {iron: breaks along a helix at 45° to its axis, iron_ok: 1}
      - {iron: breaks on a surface of largest tensile stress, iron_ok: 1}
      - {iron: breaks on a plane square to its axis, iron_ok: 0}
      - {iron: is crushed by the largest compressive stress, iron_ok: 0}
  rupture_claim:
    rows:
      - {rupture: is higher than the true surface shear stress at the ultimate torque, rupture_ok: 1}
      - {rupture: is its ultimate torque divided by its polar modulus, rupture_ok: 1}
      - {rupture: equals the true surface shear stress at the ultimate torque, rupture_ok: 0}
      - {rupture: is its torque at first yield divided by its polar modulus, rupture_ok: 0}
  yield_claim:
    rows:
      - {yielding: begins at the surface and spreads inward, yielding_ok: 1}
      - {yielding: begins well before the torque reaches its greatest value, yielding_ok: 1}
      - {yielding: begins on the axis and spreads outward, yielding_ok: 0}
      - {yielding: begins over the whole section at once, yielding_ok: 0}

require:
  - steel_ok + iron_ok + rupture_ok + yielding_ok >= 1

parts:
  statements:
    type: multi
    ask: Which of these statements are true?
    marks: 2
    options:
      - text: The steel bar [[steel]].
        right: steel_ok == 1
        say: Mild steel is ductile, and breaks where the stress that it resists least is largest.
      - text: The cast-iron bar [[iron]].
        right: iron_ok == 1
        say: Cast iron is brittle, and breaks where the stress that it resists least is largest.
      - text: The steel bar's modulus of rupture [[rupture]].
        right: rupture_ok == 1
        say: The modulus of rupture applies an elastic formula to a bar that is no longer elastic.
      - text: Yielding of the steel bar [[yielding]].
        right: yielding_ok == 1
        say: Until the bar yields, its stress is proportional to the radius.

solution: |
  - **Mild steel** is ductile and fails in shear. Torsion puts the largest shear stress on the cross-section, so
    the bar breaks square to its axis.
  - **Cast iron** is brittle, and far weaker in tension than in compression. The largest tension acts at 45°, so
    the crack follows a helix.
  - The **modulus of rupture** is the ultimate torque divided by the polar modulus $J/R$. That formula assumes a
    stress linear in the radius. Yielding makes the core carry more, so the true surface stress is lower.
  - **Yielding** starts at the surface, where the stress is largest. The elastic core then shrinks while the
    torque goes on rising.
