format: 2
id: gallery/rankine-cycle
title: Rankine cycle on T–s axes
text: |
  In an ideal Rankine cycle, steam enters the turbine at [[p_b]] and [[T_3]], and condenses at [[p_c]].

given:
  p_b: {from: 3, to: 10, step: 0.5, unit: MPa}
  T_3: {from: 400, to: 550, step: 25, unit: degC}
  p_c: {from: 10, to: 50, step: 10, unit: kPa}

figure:
  kind: plot
  steam: T-s
  x: {ticks: none}
  y: {ticks: none}
  points:
    1: {p: p_c, dryness: 0}
    2: {p: p_b, isentropic_from: 1}
    3: {p: p_b, T: T_3}
    4: {p: p_c, isentropic_from: 3}
  curves:
    - {through: [1, 2, 3, 4, 1], arrows: true}

parts:
  w_p:
    ask: Find the work of the pump, taking the specific volume of water as 0.00101 m³/kg.
    answer: 0.00101 [m^3/kg] * (p_b - p_c)
    unit: kJ/kg
