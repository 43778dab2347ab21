format: 1
id: own/lever
title: Moment on a lever
text: A force of [[F]] acts square to a lever, [[a]] from its pivot.

given:
  F: {from: 110, to: 890, step: 10, unit: N}
  a: {from: 0.15, to: 0.95, step: 0.05, unit: m}

steps:
  M: {say: A moment is a force times its arm., formula: F * a, unit: N*m}

parts:
  M: {ask: Find the moment about the pivot.}
