format: 1
id: springs/spring-cut-and-paired
title: A spring cut in two and used side by side
topics: [springs/combined, springs/helical]
difficulty: 2

text: |
  A uniform close-coiled helical spring has [[n]] active coils and a stiffness of [[k]]. It is cut into two pieces, with
  [[n_1]] active coils in one and the rest in the other. The pieces are then mounted in parallel, so that they always
  deflect equally.

given:
  n: {choose: [12, 15, 16, 18, 20, 24]}
  n_1: {from: 4, to: 10, step: 1}
  k: {from: 4, to: 30, step: 2, unit: N/mm}

require:
  - 2 * n_1 < n

model:
  kind: bar
  segments:
    AB:
      layers:
        short: {stiffness: k_1}
        long: {stiffness: k_2}
  fixed: [A]
  forces: {B: '100 [N]'}

figure: none

steps:
  k_1:
    say: Stiffness varies inversely with the number of active coils, so each piece is stiffer than the whole.
    formula: k * n / n_1
    unit: N/mm
  k_2: {say: The other piece has the remaining coils., formula: k * n / (n - n_1), unit: N/mm}
  k_p:
    say: In parallel the forces add at one deflection, so the stiffnesses add.
    formula: k_1 + k_2
    unit: N/mm
    verify: 100 [N] / model.displacement.B

parts:
  k_p: {ask: What is the stiffness of the pair?, deliver: choice, marks: 2}

mistakes:
  stiffness-unchanged:
    say: Stiffness belongs to the spring, not to the wire. Fewer coils make it stiffer.
    replace: {k_p: 2 * k}
  in-series:
    say: That is the stiffness of the pieces end to end, which is the original spring. A shorter piece is stiffer, not softer, and in parallel the two add.
    replace: {k_p: k}
  pieces-alike:
    say: The pieces differ. The longer one has more coils, and so is less stiff.
    replace: {k_2: k_1}
  one-piece:
    say: That is the shorter piece alone.
    replace: {k_p: k_1}

examples:
  # Pieces of 30 and 15 N/mm.
  - given: {n: 12, n_1: 4, k: 10 N/mm}
    expect: {k_p: 45 N/mm}
