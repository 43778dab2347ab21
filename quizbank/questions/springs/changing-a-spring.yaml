format: 1
id: springs/changing-a-spring
title: What one change does to a spring
topics: [springs/helical]
difficulty: 2

text: |
  A close-coiled helical spring carries an axial load. It is replaced by one of the same material whose
  [[quantity]] is [[changed]]. The [[kept]] stay the same, and so does the load. Consider only
  the twisting of the wire, with no correction factor.

given:
  # The powers of the changed quantity in the stiffness, the stress and the volume of wire.
  subject:
    rows:
      - {quantity: wire diameter, kept: mean coil diameter and the number of active coils, p_k: 4, p_tau: -3, p_V: 2}
      - {quantity: mean coil diameter, kept: wire diameter and the number of active coils, p_k: -3, p_tau: 1, p_V: 1}
      - {quantity: number of active coils, kept: wire diameter and the mean coil diameter, p_k: -1, p_tau: 0, p_V: 1}
  change:
    rows:
      - {changed: doubled, f: 2}
      - {changed: halved, f: 0.5}
  k_ok: {choose: [0, 1]}
  tau_ok: {choose: [0, 1]}
  U_ok: {choose: [0, 1]}
  V_ok: {choose: [0, 1]}
  # A false statement has a neighbouring power, or the inverse.
  said_k: {formula: 'f^if(k_ok == 1, p_k, if(p_k == -1, 1, p_k - 1))'}
  said_tau: {formula: 'f^if(tau_ok == 1, p_tau, p_tau - 1)'}
  said_U: {formula: 'f^if(U_ok == 1, -p_k, p_k)'}
  said_V: {formula: 'f^if(V_ok == 1, p_V, 3 - p_V)'}

require:
  - k_ok + tau_ok + U_ok + V_ok >= 1

steps:
  by_k: {formula: f^p_k, hidden: true}
  by_tau: {formula: f^p_tau, hidden: true}
  by_U: {formula: 1 / by_k, hidden: true}
  by_V: {formula: f^p_V, hidden: true}

parts:
  statements:
    type: multi
    ask: Which of these ratios, of the new value to the old, are right?
    marks: 2
    options:
      - text: 'Stiffness: [[said_k]]'
        right: said_k == by_k
        say: The stiffness is $Gd^4/8D^3n$.
      - text: 'Largest shear stress: [[said_tau]]'
        right: said_tau == by_tau
        say: The stress is $8WD/\pi d^3$, whatever the number of coils.
      - text: 'Stored energy: [[said_U]]'
        right: said_U == by_U
        say: At a fixed load the energy is $W^2/2k$, so a stiffer spring stores less.
      - text: 'Volume of active wire: [[said_V]]'
        right: said_V == by_V
        say: The wire has an area of $\pi d^2/4$ and a length of $\pi D n$.

solution: |
  Write each quantity in terms of the wire diameter $d$, the mean coil diameter $D$ and the number of coils $n$.
  Then multiply the [[quantity]] by [[f]].

  | Quantity | Varies as | New ÷ old |
  |---|---|---|
  | Stiffness | $d^4/D^3n$ | [[by_k]] |
  | Largest shear stress | $D/d^3$ | [[by_tau]] |
  | Stored energy | $D^3n/d^4$ | [[by_U]] |
  | Volume of active wire | $d^2Dn$ | [[by_V]] |
