format: 1
id: stress/largest-shear-strain
title: The largest shear strain in plane strain
topics: [stress/strain]
difficulty: 1

text: |
  A point in plane strain has $\varepsilon_x = [[epsilon_x]]$, $\varepsilon_y = [[epsilon_y]]$ and an engineering shear
  strain $\gamma_{xy} = [[gamma_xy]]$, where 1 µε is a strain of $10^{-6}$.

given:
  epsilon_x: {from: 200, to: 800, step: 50, unit: µstrain}
  epsilon_y: {from: -400, to: -100, step: 50, unit: µstrain}
  gamma_xy: {choose: [-600, -500, -400, -300, 300, 400, 500, 600], unit: µstrain}

model: {kind: stress, epsilon_x: epsilon_x, epsilon_y: epsilon_y, gamma_xy: gamma_xy, epsilon_z: 0}

notation: {gamma_xy: '\gamma_{xy}'}

steps:
  R:
    say: Strain transforms as stress does, with $\gamma/2$ in place of $\tau$. Find the radius of its circle.
    formula: sqrt(((epsilon_x - epsilon_y) / 2)^2 + (gamma_xy / 2)^2)
    unit: µstrain
  gamma_max:
    say: The circle plots half the shear strain, so the largest shear strain is its diameter.
    formula: 2 * R
    unit: µstrain
    verify: model.gamma_max

parts:
  gamma_max: {ask: Find the magnitude of the largest engineering shear strain in the $xy$ plane., sign: ignore}

mistakes:
  radius-taken:
    say: The radius of the circle is $\gamma_{\max}/2$.
    replace: {gamma_max: R}
  shear-not-halved:
    say: Halve $\gamma_{xy}$ before you put it on Mohr's circle.
    replace: {gamma_xy: 2 * gamma_xy}
  sign-dropped:
    say: $\varepsilon_y$ is negative, so the difference of the normal strains is the sum of their sizes.
    replace: {epsilon_y: -epsilon_y}

examples:
  # √(800² + 600²).
  - given: {epsilon_x: 500 µstrain, epsilon_y: -300 µstrain, gamma_xy: 600 µstrain}
    expect: {gamma_max: 1000 µstrain}
