format: 1
id: axial/hanging-cone-and-cylinder
title: A cone and a cylinder under their own weight
topics: [axial/deformation]
difficulty: 3

text: |
  Two solid bars of the same material hang vertically under their own weight alone. One is a cone that hangs by its
  base. The other is a uniform cylinder. The cone is [[longer]] the cylinder, and the diameter of its base is [[m]]
  times the cylinder's diameter. Both are slender and elastic.

given:
  lengths:
    rows:
      - {longer: half as long as, n: 0.5}
      - {longer: 1.5 times as long as, n: 1.5}
      - {longer: twice as long as, n: 2}
      - {longer: four times as long as, n: 4}
      - {longer: 2.5 times as long as, n: 2.5}
  m: {choose: [2, 3, 4]}
  # Never printed. The solver checks the ratio on these values.
  L: 10 m
  d: 50 mm
  E: 200 GPa
  gamma: 77 kN/m^3

model:
  kind: bar
  segments:
    AB: {length: n * L, outer: [m * d, 0], E: E, weight: gamma}
    CD: {length: L, outer: d, E: E, weight: gamma}
  fixed: [A, C]

figure: none

solution: |
  Let the material weigh $\gamma$ for each unit of volume. At a height $x$ above the lower end, the cylinder's section
  carries a weight $\gamma A x$ and the cone's carries $\gamma A x/3$. The area cancels from the stress, so the
  diameters do not matter. Integrating the strain $\sigma/E$ along each bar gives
  $$\delta_{\text{cylinder}} = \frac{\gamma L^2}{2E}, \qquad \delta_{\text{cone}} = \frac{\gamma L^2}{6E}$$

steps:
  r:
    say: At equal lengths the cone stretches a third as much. The extension grows as the square of the length, and the ratio of the lengths is $n$.
    formula: n^2 / 3
    verify: model.extension.AB / model.extension.CD
  as_prism: {formula: n^2, hidden: true}
  as_linear: {formula: n / 3, hidden: true}
  as_area: {formula: n^2 / (3 * m^2), hidden: true}

require:
  - as_area != as_linear

parts:
  ratio:
    type: choice
    ask: What is the ratio of the cone's extension to the cylinder's?
    marks: 2
    options:
      - {text: '[[r]]', right: true}
      - {text: '[[as_prism]]', say: The piece of cone below a section weighs only a third as much as a cylinder on that section.}
      - {text: '[[as_linear]]', say: 'A longer bar is also a heavier one, so the length counts twice.'}
      - {text: '[[as_area]]', say: 'A wider bar is heavier in the same proportion, so the area cancels.'}
