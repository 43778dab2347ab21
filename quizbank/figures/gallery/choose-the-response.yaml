format: 2
id: gallery/choose-the-response
title: Plots as options, drawn from mistakes
text: |
  A thermometer at [[T_0]] is put into water at [[T_w]]. Its time constant is [[tau]].

given:
  T_0: {from: 20, to: 30, step: 5, unit: degC}
  T_w: {from: 70, to: 90, step: 10, unit: degC}
  tau: {from: 4, to: 8, step: 1, unit: s}

steps:
  rise: {formula: T_w - T_0, unit: delta_degC, say: The reading has to rise by the difference.}
  rate: {formula: 1 / tau, unit: 1/s, say: It covers 63% of the rise in one time constant.}

mistakes:
  settles-in-one-constant:
    say: After one time constant the reading has made only 63% of its rise.
    replace: {rate: 4 / tau}
  stops-short:
    say: The reading goes on rising until it reaches the temperature of the water.
    replace: {rise: 0.63 * rise}

parts:
  response:
    type: choice
    ask: Which plot shows its reading?
    option_figure:
      kind: plot
      x: {name: t, from: 0, to: 30, unit: s}
      y: {name: T, unit: degC}
      curves: [T_0 + rise * (1 - exp(-rate * t))]
    options:
      - right: true
      - mistake: settles-in-one-constant
      - mistake: stops-short
      - figure: {curves: ['T_0 + rise * min(rate * t, 1)']}
        say: The reading slows as it nears the temperature of the water.
