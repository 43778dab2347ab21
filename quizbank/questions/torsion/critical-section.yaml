format: 1
id: torsion/critical-section
title: The critical section under bending and torsion
topics: [torsion/combined, torsion/design]
difficulty: 2

text: |
  A solid round shaft is to have one diameter throughout. The bending moment $M$ and the torque $T$ at four of
  its sections are:

  | Section | $M$ | $T$ |
  |---|---|---|
  | P | [[M_P]] | [[T_P]] |
  | Q | [[M_Q]] | [[T_Q]] |
  | R | [[M_R]] | [[T_R]] |
  | S | [[M_S]] | [[T_S]] |

given:
  M_P: {from: 10, to: 60, step: 5, unit: N*m}
  T_P: {from: 20, to: 70, step: 5, unit: N*m}
  M_Q: {from: 10, to: 60, step: 5, unit: N*m}
  T_Q: {from: 20, to: 70, step: 5, unit: N*m}
  M_R: {from: 10, to: 60, step: 5, unit: N*m}
  T_R: {from: 20, to: 70, step: 5, unit: N*m}
  M_S: {from: 10, to: 60, step: 5, unit: N*m}
  T_S: {from: 20, to: 70, step: 5, unit: N*m}
  criterion:
    rows:
      - theory: maximum-principal-stress
        principal: 1
        measure: 'the equivalent bending moment, since $\sigma_1 = 32M_e/\pi d^3$'
      - theory: maximum-shear-stress
        principal: 0
        measure: 'the equivalent torque, since $\tau_{\max} = 16T_e/\pi d^3$'

require:
  # One section leads clearly, and none has both the largest moment and the largest torque.
  - if(E_P > close, 1, 0) + if(E_Q > close, 1, 0) + if(E_R > close, 1, 0) + if(E_S > close, 1, 0) == 1
  - max(M_P + T_P, M_Q + T_Q, M_R + T_R, M_S + T_S) < max(M_P, M_Q, M_R, M_S) + max(T_P, T_Q, T_R, T_S) - 6 [N*m]

steps:
  E_P:
    say: >-
      The diameter is the same everywhere, so rank the sections by one equivalent load, written $E$ here.
      For the [[theory]] theory it is [[measure]]. At P:
    formula: if(principal == 1, (M_P + sqrt(M_P^2 + T_P^2)) / 2, sqrt(M_P^2 + T_P^2))
    unit: N*m
  E_Q:
    say: 'At Q:'
    formula: if(principal == 1, (M_Q + sqrt(M_Q^2 + T_Q^2)) / 2, sqrt(M_Q^2 + T_Q^2))
    unit: N*m
  E_R:
    say: 'At R:'
    formula: if(principal == 1, (M_R + sqrt(M_R^2 + T_R^2)) / 2, sqrt(M_R^2 + T_R^2))
    unit: N*m
  E_S:
    say: 'At S:'
    formula: if(principal == 1, (M_S + sqrt(M_S^2 + T_S^2)) / 2, sqrt(M_S^2 + T_S^2))
    unit: N*m
  E_max:
    say: The section with the largest value sets the diameter. The other theory could pick a different one.
    formula: max(E_P, E_Q, E_R, E_S)
    unit: N*m
  close: {formula: 0.97 * E_max, unit: N*m, hidden: true}

parts:
  section:
    type: choice
    ask: By the [[theory]] theory, which of these sections sets the diameter?
    marks: 2
    shuffle: false
    options:
      - {text: Section P, right: E_P == E_max, say: 'Each theory has its own way to combine $M$ and $T$.'}
      - {text: Section Q, right: E_Q == E_max, say: 'Each theory has its own way to combine $M$ and $T$.'}
      - {text: Section R, right: E_R == E_max, say: 'Each theory has its own way to combine $M$ and $T$.'}
      - {text: Section S, right: E_S == E_max, say: 'Each theory has its own way to combine $M$ and $T$.'}

mistakes:
  other-theory:
    say: That section is critical by the other theory. Check whether this one limits normal stress or shear stress.
    replace: {principal: 1 - principal}
  torque-alone:
    say: That section has the largest torque, but bending stresses the shaft too.
    replace: {E_P: T_P, E_Q: T_Q, E_R: T_R, E_S: T_S}
  moment-alone:
    say: That section has the largest bending moment, but the torque stresses the shaft too.
    replace: {E_P: M_P, E_Q: M_Q, E_R: M_R, E_S: M_S}

examples:
  - name: X10
    given: {M_P: 10 N*m, T_P: 45 N*m, M_Q: 40 N*m, T_Q: 30 N*m, M_R: 20 N*m, T_R: 50 N*m, M_S: 15 N*m, T_S: 40 N*m,
            theory: maximum-principal-stress}
    expect: {section: B}
  - name: X10 by shear stress
    given: {M_P: 10 N*m, T_P: 45 N*m, M_Q: 40 N*m, T_Q: 30 N*m, M_R: 20 N*m, T_R: 50 N*m, M_S: 15 N*m, T_S: 40 N*m,
            theory: maximum-shear-stress}
    expect: {section: C}
