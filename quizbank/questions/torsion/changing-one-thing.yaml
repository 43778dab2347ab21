format: 1
id: torsion/changing-one-thing
title: What one change does to a shaft
topics: [torsion/twist, torsion/stress, torsion/energy]
difficulty: 2

text: |
  A solid round shaft is fixed at one end and carries a torque at the other. Its [[quantity]] is then [[changed]],
  and everything else is kept the same. The shaft is elastic both before and after.

given:
  # The powers of the changed quantity in the stress, twist, stiffness and energy.
  subject:
    rows:
      - {quantity: diameter, p_tau: -3, p_theta: -4, p_k: 4, p_U: -4}
      - {quantity: length, p_tau: 0, p_theta: 1, p_k: -1, p_U: 1}
      - {quantity: shear modulus, p_tau: 0, p_theta: -1, p_k: 1, p_U: -1}
      - {quantity: applied torque, p_tau: 1, p_theta: 1, p_k: 0, p_U: 2}
  change:
    rows:
      - {changed: doubled, f: 2}
      - {changed: halved, f: 0.5}
  tau_ok: {choose: [0, 1]}
  theta_ok: {choose: [0, 1]}
  k_ok: {choose: [0, 1]}
  U_ok: {choose: [0, 1]}
  # A false statement borrows the power from a neighbouring formula.
  said_tau: {formula: 'f^if(tau_ok == 1, p_tau, if(p_tau == p_theta, p_U, p_theta))'}
  said_theta: {formula: 'f^if(theta_ok == 1, p_theta, if(p_tau == p_theta, p_U, p_tau))'}
  said_k: {formula: 'f^if(k_ok == 1, p_k, if(p_tau == -3, 3, p_theta))'}
  said_U: {formula: 'f^if(U_ok == 1, p_U, if(p_U == 2, 1, p_k))'}

require:
  - tau_ok + theta_ok + k_ok + U_ok >= 1

# AB is the shaft before the change, and BC after it.
model:
  kind: shaft
  segments:
    AB: {length: "1 [m]", outer: "50 [mm]", G: "80 [GPa]"}
    BC:
      length: if(quantity == "length", f, 1) * 1 [m]
      outer: if(quantity == "diameter", f, 1) * 50 [mm]
      G: if(quantity == "shear modulus", f, 1) * 80 [GPa]
  fixed: [A]
  torques: {B: "(1 - load) * 100 [N*m]", C: "load * 100 [N*m]"}
figure: none

steps:
  load: {formula: 'if(quantity == "applied torque", f, 1)', hidden: true}
  by_tau: {formula: f^p_tau, verify: model.stress.BC / model.stress.AB, hidden: true}
  by_theta: {formula: f^p_theta, verify: model.twist.BC / model.twist.AB, hidden: true}
  by_k: {formula: f^p_k, verify: load * model.twist.AB / model.twist.BC, hidden: true}
  by_U: {formula: f^p_U, verify: 2 * model.energy / (model.torque.AB * model.twist.AB) - 1, hidden: true}

parts:
  statements:
    type: multi
    ask: Which of these ratios, of the new value to the old, are right?
    marks: 2
    options:
      - text: 'Largest shear stress: [[said_tau]]'
        right: said_tau == by_tau
        say: The peak stress is the torque over the polar modulus.
      - text: 'Angle of twist: [[said_theta]]'
        right: said_theta == by_theta
        say: The twist is $TL/GJ$. Find where the [[quantity]] enters it, and to what power.
      - text: 'Torsional stiffness: [[said_k]]'
        right: said_k == by_k
        say: Stiffness is torque per radian of twist. It belongs to the shaft, not to the load.
      - text: 'Strain energy: [[said_U]]'
        right: said_U == by_U
        say: The energy is half the torque times the twist, and both may change.

solution: |
  Write each quantity in terms of the torque $T$, length $L$, shear modulus $G$ and diameter $d$.
  Then multiply the [[quantity]] by [[f]].

  | Quantity | Varies as | New ÷ old |
  |---|---|---|
  | Largest shear stress | $T/d^3$ | [[by_tau]] |
  | Angle of twist | $TL/Gd^4$ | [[by_theta]] |
  | Torsional stiffness | $Gd^4/L$ | [[by_k]] |
  | Strain energy | $T^2L/Gd^4$ | [[by_U]] |
