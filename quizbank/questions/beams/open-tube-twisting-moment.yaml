format: 1
id: beams/open-tube-twisting-moment
title: Twisting moment on an open round section
topics: [beams/shear-centre]
difficulty: 3

text: |
  The section of a light, thin-walled cantilever is [[section]]. The wall is uniform, with a mean radius of [[r]] about
  the point O. The section's axis of symmetry is horizontal. A vertical force of [[V]] acts at the free end, and its
  line of action passes through [[through]].

given:
  case:
    rows:
      - {section: an open semicircle, shape: semicircle, slit: 0}
      - {section: a round tube with a narrow slit along its length, shape: slit_tube, slit: 1}
  line:
    rows:
      - {through: O, on_wall: 0}
      - {through: 'the point where that axis meets the unbroken wall, to the left of O', on_wall: 1}
  r: {from: 40, to: 100, step: 5, unit: mm}
  V: {from: 100, to: 600, step: 25, unit: N}

require:
  # A slit tube's wall is midway between O and the shear centre, so moments about O would give the key too.
  - slit == 0 or on_wall == 0

figure: {kind: thin_walled, shape: shape, radius: r, force: V, force_offset: on_wall * r}

solution: |
  Measure $\theta$ round the wall from a free edge. In bending without twist, the shear flow $q = VQ/I$ is

  - $(2V/\pi r) \sin\theta$ in a semicircle, for which $I = \pi r^3 t/2$;
  - $(V/\pi r)(1 - \cos\theta)$ in a slit tube, for which $I = \pi r^3 t$.

  All of it acts at a distance $r$ from O, so $Ve = \int q r^2\,d\theta$, up to $\pi$ for a semicircle and $2\pi$ for a tube.

steps:
  e:
    say: The integral over this section puts the shear centre this far from O, on the side away from the opening.
    formula: if(slit == 1, 2 * r, 4 * r / pi)
    unit: mm
    figure: {kind: thin_walled, shape: shape, radius: r, offset: e, shear_flow: true}
  T:
    say: The twisting moment is the force times its distance from the shear centre.
    formula: if(on_wall == 1, V * (e - r), V * e)
    unit: N*m

parts:
  T: {ask: Find the magnitude of the twisting moment about the shear centre., answer: T, marks: 2, sign: ignore}

mistakes:
  about-the-centroid:
    say: That is the moment about the centroid. An open section twists about its shear centre.
    replace: {e: 'if(slit == 1, 0 * r, 2 * r / pi)'}
  other-section:
    say: The shear centre is $4r/\pi$ from O for a semicircle, and $2r$ for a slit tube.
    replace: {slit: 1 - slit}
  wrong-side:
    say: The shear centre lies on the side away from the opening, which is the same side of O as the unbroken wall.
    replace: {e: -e}
  wrong-line:
    say: Check where the force acts. Its arm runs from that line to the shear centre.
    replace: {on_wall: 1 - on_wall}

examples:
  - given: {shape: slit_tube, on_wall: 0, r: 50 mm, V: 200 N}
    expect: {T: 20 N*m}
  - given: {shape: semicircle, on_wall: 0, r: 50 mm, V: 200 N}
    expect: {T: 12.73 N*m}
