format: 2
id: course/question
title: Heat taken in by a boiler
text: |
  A boiler at [[p]] takes in [[m]] of water at [[T1]], and delivers steam at [[T2]]. Use steam tables.

given:
  p: {choose: [1, 2, 3, 4, 5, 6], unit: MPa}
  T1: {from: 20, to: 140, step: 20, unit: degC}
  T2: {from: 350, to: 600, step: 50, unit: degC}
  m: {from: 5, to: 40, step: 1, unit: t/h}

steps:
  h1:
    say: The feed is compressed water.
    formula: steam.h(p, T1)
    unit: kJ/kg
  h2:
    say: The steam is superheated.
    formula: steam.h(p, T2)
    unit: kJ/kg
  Q:
    say: A boiler does no work, so the heat is the rise in enthalpy.
    formula: m * (h2 - h1)
    unit: MW
  T_sat:
    say: Find where water boils at this pressure.
    formula: steam.Tsat(p)
    unit: degC
  dT:
    say: The superheat is how far the steam is above that.
    formula: T2 - T_sat
    unit: delta_degC

parts:
  Q:
    ask: Find the rate of heat transfer to the water.
    marks: 2
  dT:
    ask: Find the degree of superheat.

mistakes:
  saturated-steam:
    say: The steam is superheated, so its enthalpy is above that of saturated steam.
    replace: {h2: steam.hg(p)}
