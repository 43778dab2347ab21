format: 1
id: torsion/combined-stress-formula
title: Largest stress under bending and torsion, as a formula
topics: [torsion/combined]
difficulty: 2

text: |
  A section of a solid round shaft of diameter $d$ carries a bending moment $[[m]]Q$ together with a torque
  $[[t]]Q$, where $Q$ is a positive constant. There is no other load, and the shaft stays elastic.

given:
  loads:
    rows:
      - {m: 3, t: 4}
      - {m: 4, t: 3}
      - {m: 5, t: 12}
      - {m: 12, t: 5}
      - {m: 6, t: 8}
      - {m: 8, t: 6}
      - {m: 8, t: 15}
      - {m: 15, t: 8}
  stress: {choose: [shear stress, tensile stress]}

steps:
  e: {formula: sqrt(m^2 + t^2), hidden: true}
  c_shear: {formula: 16 * e, hidden: true}
  c_tension: {formula: 16 * (m + e), hidden: true}
  c: {formula: 'if(stress == "shear stress", c_shear, c_tension)', hidden: true}

parts:
  stress:
    type: expression
    ask: Write the largest [[stress]] on any plane at this section.
    symbols: [Q, d]
    answer: c * Q / (pi * d^3)
    marks: 2

mistakes:
  cross-section-only:
    say: That acts on the cross-section. An inclined plane carries more.
    replace: {c: 'if(stress == "shear stress", 16 * t, 32 * m)'}
  other-stress:
    say: Check whether the question asks for the radius of Mohr's circle or for its right-hand end.
    replace: {c: 'if(stress == "shear stress", c_tension, c_shear)'}

solution: |
  At the surface, a moment $M$ gives $\sigma = 32M/\pi d^3$ and a torque $T$ gives $\tau = 16T/\pi d^3$.
  Mohr's circle has its centre at $\sigma/2$. Its radius, the largest shear stress, is $16T_e/\pi d^3$, where
  $$T_e = \sqrt{M^2 + T^2} = [[e]]Q$$
  $$\tau_{\max} = \frac{[[c_shear]]\,Q}{\pi d^3}$$

  The largest tensile stress is the centre plus the radius:
  $$\sigma_1 = \frac{16(M + T_e)}{\pi d^3} = \frac{[[c_tension]]\,Q}{\pi d^3}$$
