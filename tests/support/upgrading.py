"""A format 1 file that takes a temperature for a difference."""

GAS = """\
format: 1  # old
id: test/gas
title: Nitrogen
text: A tank of [[V]] holds nitrogen at [[p]] and [[T]]. Take [[R]].
given:
  p: 800 kPa
  V: 1.5 m^3
  T: 58 degC   # in the tank
  R: 0.2968 kJ/(kg*K)
steps:
  m: {formula: 'p * V / (R * T)', unit: kg}
parts:
  m: {ask: Find its mass.}
"""
