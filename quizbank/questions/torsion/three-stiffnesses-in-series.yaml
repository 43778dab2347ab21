format: 1
id: torsion/three-stiffnesses-in-series
title: Three flexible shafts end to end
topics: [torsion/series, torsion/twist]
difficulty: 1

text: |
  Three slender shafts AB, BC and CD are joined end to end. Their torsional stiffnesses are [[k1]], [[k2]] and
  [[k3]] respectively. End A is fixed, and a torque of [[T]] acts at the free end D. All three stay elastic.

given:
  T: {from: 2, to: 20, step: 1, unit: N*m}
  k1: {from: 20, to: 200, step: 10, unit: N*m/rad}
  k2: {from: 20, to: 200, step: 10, unit: N*m/rad}
  k3: {from: 20, to: 200, step: 10, unit: N*m/rad}

require:
  - k1 != k2 and k2 != k3 and k1 != k3
  - theta <= 1

model:
  kind: shaft
  segments:
    AB: {stiffness: k1}
    BC: {stiffness: k2}
    CD: {stiffness: k3}
  fixed: [A]
  torques: {D: T}

steps:
  k:
    say: >-
      Every shaft carries the whole torque, and their twists add. So it is the flexibilities $1/k$ that add, and
      the chain is less stiff than any one link.
    formula: 1 / (1 / k1 + 1 / k2 + 1 / k3)
    unit: N*m/rad
  theta:
    say: Stiffness is torque per radian of twist.
    formula: T / k
    unit: rad
    verify: model.rotation.D

parts:
  theta: {ask: Find the angle through which D turns., answer: theta}

mistakes:
  added-stiffnesses:
    say: Stiffnesses add when shafts share one twist. These share one torque instead.
    replace: {k: k1 + k2 + k3}
  softest-only:
    say: That is the twist of the most flexible shaft alone. The other two twist as well.
    replace: {k: 'min(k1, k2, k3)'}
  shared-torque:
    say: The torque is not divided among the shafts. Cut any one of them and see what it must carry.
    replace: {theta: T / (3 * k)}

examples:
  - name: X1
    given: {T: 10 N*m, k1: 20 N*m/rad, k2: 30 N*m/rad, k3: 60 N*m/rad}
    expect: {theta: 1.0 rad}
