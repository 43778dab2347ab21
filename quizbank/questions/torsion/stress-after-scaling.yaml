format: 1
id: torsion/stress-after-scaling
title: Stress after the torque and the diameter change
topics: [torsion/stress]
difficulty: 1

text: |
  A solid round shaft carries a torque, and its largest shear stress is $\tau$.
  A second solid round shaft has [[n_words]] the diameter and carries [[m_words]] the torque. Both are elastic.

given:
  change:
    rows:
      - {m_words: four times, m: 4, n_words: twice, n: 2}
      - {m_words: twice, m: 2, n_words: twice, n: 2}
      - {m_words: eight times, m: 8, n_words: twice, n: 2}
      - {m_words: sixteen times, m: 16, n_words: twice, n: 2}
      - {m_words: a quarter of, m: 0.25, n_words: half, n: 0.5}
      - {m_words: one eighth of, m: 0.125, n_words: half, n: 0.5}
      - {m_words: one sixteenth of, m: 0.0625, n_words: half, n: 0.5}
      - {m_words: twenty-seven times, m: 27, n_words: three times, n: 3}
      - {m_words: fifty-four times, m: 54, n_words: three times, n: 3}
      - {m_words: sixteen times, m: 16, n_words: four times, n: 4}
      - {m_words: thirty-two times, m: 32, n_words: four times, n: 4}

notation: {ratio: '\tau_2/\tau'}

# AB stands for the first shaft, and BC for the second.
model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: "50 [mm]", G: "80 [GPa]"}
    BC: {length: "1 [m]", outer: "n * 50 [mm]", G: "80 [GPa]"}
  fixed: [A]
  torques: {B: "(1 - m) * 100 [N*m]", C: "m * 100 [N*m]"}
figure: none

steps:
  ratio:
    say: In a solid shaft $\tau = 16T/(\pi d^3)$. Multiplying the torque by $m$ multiplies the stress by $m$, and multiplying the diameter by $n$ divides it by $n^3$. Here $m = [[m]]$ and $n = [[n]]$.
    formula: m / n^3
    verify: model.stress.BC / model.stress.AB

parts:
  stress:
    type: choice
    ask: What is the largest shear stress in the second shaft?
    shuffle: false
    options:
      - text: $\tau/4$
        right: abs(ratio - 0.25) < 0.001
        say: The stress is $Tr/J$, in which both $r$ and $J$ change with the diameter.
      - text: $\tau/2$
        right: abs(ratio - 0.5) < 0.001
        say: The stress is the torque divided by the polar modulus $J/r$, which grows faster than the area does.
      - text: $\tau$
        right: abs(ratio - 1) < 0.001
        say: The stress is unchanged only if the torque and the polar modulus $J/r$ change by the same factor.
      - text: $2\tau$
        right: abs(ratio - 2) < 0.001
        say: The stress doubles only if the torque changes by twice the factor that the polar modulus $J/r$ does.

examples:
  - name: G2
    given: {m: 4, n: 2}
    expect: {stress: B}
