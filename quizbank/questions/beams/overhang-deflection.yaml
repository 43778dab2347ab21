format: 1
id: beams/overhang-deflection
title: Deflection at the tip of an overhang
topics: [beams/deflection]
difficulty: 3

text: |
  A light beam ABC, with $EI = [[EI]]$ throughout, is pinned at A and rests on a roller at B. The span AB is [[L]] long
  and carries a uniform downward load of [[w]]. The overhang BC is [[c]] long, and a downward force of [[P]] acts at C.

given:
  L: {from: 4, to: 7, step: 0.5, unit: m}
  c: {from: 1, to: 2.5, step: 0.5, unit: m}
  w: {from: 4, to: 16, step: 2, unit: kN/m}
  P: {from: 5, to: 30, step: 5, unit: kN}
  EI: {from: 10000, to: 30000, step: 5000, unit: kN*m^2}

require:
  - abs(theta_B) >= 0.3 * max(theta_w, theta_P)
  - max(1 [mm], 0.4 * delta_0) <= abs(delta_C) <= c / 150

model:
  kind: beam
  points: {A: 0, B: L, C: L + c}
  supports: {A: pin, B: roller}
  loads: {AB: w}
  forces: {C: P}
  rigidity: EI

solution: Let $L$ be the span AB, $c$ the overhang BC, $w$ the uniform load and $P$ the force at C.

steps:
  theta_w:
    say: Use superposition. The load on the span turns the beam at B so as to lift the overhang.
    formula: w * L^3 / (24 * EI)
    unit: rad
  theta_P:
    say: The force at C applies a couple $Pc$ to the end of the span, which turns it the other way.
    formula: P * c * L / (3 * EI)
    unit: rad
  theta_B:
    say: The net rotation at B, positive if it lowers the overhang, is
    formula: theta_P - theta_w
    unit: rad
    verify: model.slope.B
  delta_0:
    say: The overhang also bends, as a cantilever that starts from the tangent at B.
    formula: P * c^3 / (3 * EI)
    unit: mm
  delta_C:
    say: Add the swing of that tangent to the bending.
    formula: theta_B * c + delta_0
    unit: mm
    verify: model.deflection.C

parts:
  delta_C: {ask: 'Find the deflection of C, taking downward as positive.', answer: delta_C, marks: 2}

mistakes:
  built-in-at-the-roller:
    say: That treats B as built in. A roller lets the beam turn, and the overhang swings with it.
    replace: {delta_C: delta_0}
  rotations-added:
    say: The load on the span lifts the overhang, so the two rotations at B are opposed.
    replace: {theta_B: theta_P + theta_w}
  rigid-overhang:
    say: The overhang bends under its own load as well as swinging.
    replace: {delta_C: theta_B * c}

examples:
  - name: Pc²(L + c)/3EI down and wL³c/24EI up
    given: {L: 6 m, c: 2 m, w: 4 kN/m, P: 20 kN, EI: 10000 kN*m^2}
    expect: {delta_C: 14.13 mm}
