format: 1
id: stress/yield-by-tresca-and-von-mises
title: Whether a point yields, by two theories
topics: [stress/yield, stress/principal]
difficulty: 2

text: |
  An elastic analysis finds a point of a ductile part to be in plane stress, with principal stresses of [[sigma_a]] and
  [[sigma_b]] in the plane. Tension is positive. The yield strength, in tension or compression, is [[S_y]].

given:
  sigma_a: {from: 120, to: 340, step: 10, unit: MPa}
  sigma_b: {choose: [-160, -140, -120, -100, -80, 80, 100, 120, 140, 160], unit: MPa}
  S_y: {choose: [250, 275, 300], unit: MPa}

require:
  - sigma_a > sigma_b
  - abs(sigma_T - S_y) >= 0.02 * S_y and abs(sigma_M - S_y) >= 0.02 * S_y
  - sigma_T >= 0.85 * S_y and sigma_M <= 1.14 * S_y

model: {kind: stress, sigma_x: sigma_a, sigma_y: sigma_b}

solution: |
  Each theory predicts yield when its equivalent stress reaches the yield strength, [[S_y]]. Tresca's equivalent stress
  is never below that of von Mises, so von Mises alone can never predict yield.

steps:
  sigma_T:
    say: Tresca takes the range of all three principal stresses, and the third is zero.
    formula: sigma_a - min(sigma_b, 0)
    unit: MPa
    verify: model.tresca
  sigma_M:
    say: Von Mises uses the energy of distortion.
    formula: sqrt(sigma_a^2 - sigma_a * sigma_b + sigma_b^2)
    unit: MPa
    verify: model.von_mises

parts:
  verdict:
    type: choice
    ask: Which of the maximum-shear-stress (Tresca) and distortion-energy (von Mises) theories predict yield?
    marks: 2
    options:
      - {text: Both, right: sigma_M > S_y, say: Compare the von Mises stress with the yield strength.}
      - {text: Tresca only, right: sigma_M < S_y < sigma_T, say: That needs a yield strength between the two equivalent stresses.}
      - {text: Von Mises only, say: Tresca's hexagon lies inside the von Mises ellipse. Remember the zero principal stress.}
      - {text: Neither, right: sigma_T < S_y, say: 'Tresca uses the range of all three principal stresses, zero included.'}
