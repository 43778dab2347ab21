format: 1
id: torsion/hollow-against-solid-statements
title: Comparing a tube with a solid shaft
topics: [torsion/hollow]
difficulty: 3

text: |
  A tube and a solid round shaft have the same material, the same length and the **same [[basis]]**.
  The tube's inner diameter is [[k]] times its outer diameter. Both stay elastic.

given:
  k: {choose: [0.5, 0.6, 0.7, 0.75, 0.8]}
  comparison:
    rows:
      - {basis: outer diameter, equation: '$x = 1$'}
      - {basis: mass, equation: '$x^2(1 - k^2) = 1$'}
      - {basis: torsional strength, equation: '$x^3(1 - k^4) = 1$'}
      - {basis: torsional stiffness, equation: '$x^4(1 - k^4) = 1$'}
  # Each statement claims that the tube has less (-1) or more (1) of something.
  area_claim:
    rows:
      - {area_is: a smaller, area_sign: -1}
      - {area_is: a larger, area_sign: 1}
  twist_claim:
    rows:
      - {twist_is: less, twist_sign: -1}
      - {twist_is: more, twist_sign: 1}
  stress_claim:
    rows:
      - {stress_is: a lower, stress_sign: -1}
      - {stress_is: a higher, stress_sign: 1}
  energy_claim:
    rows:
      - {energy_is: less, energy_sign: -1}
      - {energy_is: more, energy_sign: 1}

require:
  - max(area_sign * (area - 1), twist_sign * (twist - 1), stress_sign * (stress - 1), energy_sign) > 0.001

notation:
  area: '\frac{A_h}{A_s}'
  twist: '\frac{\theta_h}{\theta_s}'
  stress: '\frac{\tau_h}{\tau_s}'
  energy: '\frac{u_h}{u_s}'

# AB stands for the solid shaft, and BC for the tube.
model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: "50 [mm]", G: "80 [GPa]"}
    BC: {length: "1 [m]", outer: "x * 50 [mm]", inner: "k * x * 50 [mm]", G: "80 [GPa]"}
  fixed: [A]
  torques: {C: "100 [N*m]"}
figure: none

steps:
  x:
    say: >-
      Let $k$ be the bore ratio, and $x$ the tube's outer diameter divided by the solid shaft's.
      The same [[basis]] means [[equation]].
    formula: >-
      if(basis == "outer diameter", 1, if(basis == "mass", 1 / sqrt(1 - k^2),
      if(basis == "torsional strength", 1 / cbrt(1 - k^4), 1 / (1 - k^4)^0.25)))
  area:
    say: Now compare hollow ($h$) with solid ($s$). The area of metal is the full circle less the bore.
    formula: x^2 * (1 - k^2)
  twist:
    say: Under one torque, twist varies inversely with the polar moment $J$.
    formula: 1 / (x^4 * (1 - k^4))
    verify: model.twist.BC / model.twist.AB
  stress:
    say: Under one torque, peak stress varies inversely with the polar modulus $J/R$.
    formula: 1 / (x^3 * (1 - k^4))
    verify: model.stress.BC / model.stress.AB
  energy:
    say: >-
      At one peak stress, the tube has no lightly stressed core, so it stores more energy per unit
      volume, whatever its size.
    formula: 1 + k^2
    verify: model.twist.BC / model.twist.AB / (area * (model.stress.BC / model.stress.AB)^2)

parts:
  statements:
    type: multi
    ask: Compared with the solid shaft, which of these statements are true of the tube?
    marks: 2
    options:
      - text: It has [[area_is]] cross-sectional area of metal.
        right: area_sign * (area - 1) > 0.001
        say: The area depends on the tube's outer diameter, which follows from what is held equal.
      - text: Under the same torque, it twists [[twist_is]].
        right: twist_sign * (twist - 1) > 0.001
        say: Twist varies inversely with $J$.
      - text: Under the same torque, it has [[stress_is]] peak shear stress.
        right: stress_sign * (stress - 1) > 0.001
        say: Peak stress varies inversely with $J/R$, not with $J$.
      - text: At the same peak shear stress, it stores [[energy_is]] strain energy per unit volume of metal.
        right: energy_sign * (energy - 1) > 0.001
        say: Energy per unit volume goes as the square of the local stress, which is low near the axis.

mistakes:
  same-outside:
    say: That holds for a tube as wide as the solid shaft. Here it is the [[basis]] that is the same.
    replace: {x: 1}
  stress-as-twist:
    say: Peak stress and twist do not change in the same ratio, because stress depends on the outer radius too.
    replace: {stress: twist}
