format: 1
id: torsion/stress-on-a-plane-in-pure-torsion
title: Stress on a plane in pure torsion
topics: [torsion/assumptions, torsion/stress, torsion/inclined-planes]
difficulty: 1

text: |
  A solid round shaft of diameter $d$ carries a torque $T$ and no other load. It stays elastic.
  Consider a point [[point]].

given:
  place:
    rows:
      - {point: on its outer surface, peak: 16}
      - {point: halfway between its axis and its surface, peak: 8}
  asked:
    rows:
      - {stress: normal stress on the cross-section, acts: 0}
      - {stress: shear stress on the cross-section, acts: 1}
      - {stress: normal stress on the lengthwise plane that contains the axis, acts: 0}
      - {stress: shear stress on the lengthwise plane that contains the axis, acts: 1}
      - {stress: largest normal stress on any plane, acts: 1}

parts:
  stress:
    type: choice
    ask: At that point, what is the magnitude of the [[stress]]?
    shuffle: false
    options:
      - text: Zero
        right: acts == 0
        say: A small element is in pure shear. What a plane carries depends on how it cuts that element.
      - text: $\dfrac{8T}{\pi d^3}$
        right: acts * peak == 8
        say: Torsional stresses grow in proportion to the radius, and not every plane carries both kinds.
      - text: $\dfrac{16T}{\pi d^3}$
        right: acts * peak == 16
        say: Torsional stresses grow in proportion to the radius, and not every plane carries both kinds.
      - text: $\dfrac{32T}{\pi d^3}$
        say: The factor 32 belongs to the bending stress $32M/\pi d^3$. Nothing bends this shaft.

solution: |
  Torsion slides each cross-section round past the next without stretching the shaft, so every point is in
  **pure shear**. The stress is $\tau = Tr/J$, which at this point is
  $$\tau = \frac{[[peak]]\,T}{\pi d^3}$$

  - The cross-section carries this shear stress and no normal stress.
  - The lengthwise plane through the axis carries an equal, complementary shear stress, and no normal stress.
  - The largest normal stresses act at 45° to the axis, and their magnitude is also $\tau$.

examples:
  - name: X4
    given: {point: on its outer surface, stress: normal stress on the cross-section}
    expect: {stress: A}
