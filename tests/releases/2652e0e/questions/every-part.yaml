format: 1
id: own/every-part
title: A tie rod, asked in every way
topics: [axial/stress]
difficulty: 2
notation: {s: '\sigma'}
red_herrings: [L]

text: |
  A [[metal]] rod, [[L]] long and [[d]] across, carries [[F]]. It may be stressed to [[allowed]].

  ![A rod in tension](rod.png)
solution: The force is spread evenly over the section.

given:
  material: {rows: [{metal: steel, allowed: 150 MPa}, {metal: brass, allowed: 90 MPa}]}
  F: {from: 10, to: 60, step: 2, unit: kN}
  d: {choose: [16, 18, 20, 22, 25], unit: mm}
  L: {formula: 55 * d, unit: m, sigfigs: 2}
require:
  - abs(s / allowed - 1) > 0.05

steps:
  r: {formula: d / 2, unit: mm, hidden: true}
  A: {say: The section is round., formula: pi * d^2 / 4, unit: mm^2, verify: pi * r^2}
  s: {say: Stress is force over area., formula: F / A, unit: MPa}

parts:
  A: {ask: Find the area., decimals: 1, precision: required}
  s:
    ask: Find the stress.
    marks: 2
    tolerance: 1%
    sign: ignore
    also: [{tolerance: 5%, credit: 50%, say: Keep more figures.}]
  ratio: {ask: Find the allowed stress over the actual., answer: allowed / s, sigfigs: 3, deliver: choice}
  gauge: {ask: A gauge reads 2400 mV. Give that in volts., accept: 2.35 to 2.45, unit_words: {V: 1, mV: 1000}}
  safe:
    type: choice
    ask: Is it safe?
    options:
      - {text: It is safe., right: s <= allowed}
      - {text: It is overstressed., right: s > allowed, say: Compare the stress with the limit.}
      - It buckles.
  lower:
    type: multi
    ask: Which changes lower the stress?
    shuffle: false
    options:
      - {text: A thicker rod, right: true, credit: 50%}
      - {text: A smaller force, right: true, credit: 1/2}
      - {text: A longer rod, credit: -50%}
  formula: {type: expression, ask: Write the stress under a force $P$ on a radius $a$., symbols: [P, a], answer: P / (pi * a^2)}
  name:
    type: text
    ask: What kind of stress is it?
    accept: [tensile, tension*]
    wildcards: true
    also: [{accept: [normal, axial], credit: 50%}]

mistakes:
  radius: {say: That takes the diameter for the radius., replace: {A: pi * d^2}}

examples:
  - name: steel
    given: {metal: steel, F: 20 kN, d: 20 mm}
    expect: {s: 63.7 MPa}
    reject: {s: 15.9 MPa}
