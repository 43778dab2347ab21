format: 1
id: beams/peak-to-mean-shear
title: Shear stress as a multiple of its mean
topics: [beams/shear-stress]
difficulty: 1

text: |
  A beam's cross-section is [[section]]. It carries a vertical shear force $V$, and its area is $A$.

given:
  case:
    rows:
      - section: a solid rectangle
        stress: the largest shear stress
        sixths: 9
        working: 'At the neutral axis, $Q = bh^2/8$, $I = bh^3/12$ and $t = b$. So $\tau = 3V/2bh$, with $A = bh$.'
      - section: a solid circle
        stress: the shear stress at the neutral axis
        sixths: 8
        working: 'At the neutral axis, $Q = 2r^3/3$, $I = \pi r^4/4$ and $t = 2r$. So $\tau = 4V/3\pi r^2$, with $A = \pi r^2$.'
      - section: a thin-walled round tube
        stress: the shear stress at the neutral axis
        sixths: 12
        working: 'With a wall of thickness $s$, $Q = 2r^2 s$, $I = \pi r^3 s$ and $t = 2s$. So $\tau = V/\pi r s$, with $A = 2\pi r s$.'
      - section: a solid rectangle
        stress: the shear stress midway between the neutral axis and the top
        sixths: 6.75
        working: 'At that level, $Q = 3bh^2/32$, $I = bh^3/12$ and $t = b$. So $\tau = 9V/8bh$, with $A = bh$.'
      - section: an isosceles triangle that stands on its base
        stress: the shear stress at the neutral axis
        sixths: 8
        working: 'At a depth $z$ below the apex, $Q/t = z(h - z)/3$, and $I = bh^3/36$. The axis is at $z = 2h/3$, so $\tau = 8V/3bh$, with $A = bh/2$.'
      - section: an isosceles triangle that stands on its base
        stress: the largest shear stress
        sixths: 9
        working: 'At a depth $z$ below the apex, $Q/t = z(h - z)/3$, and $I = bh^3/36$. This peaks at $z = h/2$, above the neutral axis, where $\tau = 3V/bh$, with $A = bh/2$.'

parts:
  ratio:
    type: choice
    ask: By the elementary shear formula, what is the ratio of [[stress]] to the mean, $V/A$?
    shuffle: false
    options:
      - {text: $9/8$, right: sixths == 6.75, say: Work out $VQ/It$ at the level that is asked for.}
      - {text: $4/3$, right: sixths == 8, say: The ratio depends on both the shape and the level.}
      - {text: $3/2$, right: sixths == 9, say: That is the peak in a rectangle. Check the shape and the level.}
      - {text: $2$, right: sixths == 12, say: That is the peak in a thin round tube.}

solution: |
  The shear formula is $\tau = VQ/It$, where $t$ is the width of material at the level in question and $Q$ is the
  first moment of the area above that level.

  [[working]]

examples:
  - given: {sixths: 12}
    expect: {ratio: D}
