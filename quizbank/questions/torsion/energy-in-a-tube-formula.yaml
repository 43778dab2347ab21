format: 1
id: torsion/energy-in-a-tube-formula
title: Strain energy of a tube in terms of its peak stress
topics: [torsion/energy, torsion/hollow]
difficulty: 3

text: |
  A uniform round tube has shear modulus $G$, and its metal has volume $V$. Its inner diameter is [[k]] times its
  outer diameter. Equal and opposite torques at its ends cause a largest shear stress $\tau$, in the elastic range.

given:
  k: {choose: [0.2, 0.4, 0.5, 0.6, 0.8]}

# The question is in symbols. These values only let the model run.
model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: "50 [mm]", inner: "k * 50 [mm]", G: "80 [GPa]"}
  fixed: [A]
  torques: {B: "100 [N*m]"}
figure: none

steps:
  c:
    formula: (1 + k^2) / 4
    verify: model.energy * 80 [GPa] / (model.stress.AB^2 * pi / 4 * (50 [mm])^2 * (1 - k^2) * 1 [m])
    hidden: true

parts:
  U:
    type: expression
    ask: Write the strain energy stored in the tube.
    symbols: [tau, V, G]
    answer: c * tau^2 * V / G
    marks: 2

mistakes:
  as-solid:
    say: That is the result for a solid shaft. A tube has no lightly stressed core.
    replace: {c: 1 / 4}
  uniform-stress:
    say: That puts the peak stress everywhere. The stress is lower towards the bore.
    replace: {c: 1 / 2}
  gross-volume:
    say: $V$ is the volume of the metal. It does not include the bore.
    replace: {c: (1 - k^4) / 4}

solution: |
  Let $R$ be the outer radius, $L$ the length and $k$ the bore ratio. Put $T = \tau J/R$ into $U = T^2L/2GJ$:
  $$U = \frac{\tau^2 J L}{2 G R^2}$$

  Now $J = \pi R^4(1 - k^4)/2$ and $V = \pi R^2(1 - k^2)L$, so $JL/R^2 = (1 + k^2)V/2$. Therefore
  $$U = \frac{1 + k^2}{4} \cdot \frac{\tau^2 V}{G}$$

  With $k = [[k]]$ the coefficient is [[c]]. It lies between $1/4$, for a solid shaft, and $1/2$, for a very thin
  tube in which all the metal is at the peak stress.
