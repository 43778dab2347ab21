format: 1
id: energy/two-loads-together
title: Strain energy of two loads together
topics: [energy/strain-energy]
difficulty: 1

text: |
  A vertical force $P$ at the tip of a light, linearly elastic cantilever stores a strain energy of [[U1]] when it acts
  alone. A second vertical force at the same point, [[n]] times as large and in the [[direction]] direction, is added.
  The beam stays elastic.

given:
  U1: {from: 2, to: 30, step: 1, unit: J}
  n: {choose: [0.25, 0.5, 1.5, 2.5, 3, 4]}
  way:
    rows:
      - {direction: same, s: 1}
      - {direction: opposite, s: -1}

steps:
  k:
    say: Forces at one point add. As a multiple of $P$, the net force is
    formula: if(s == 1, 1 + n, 1 - n)
  U:
    say: The deflection is proportional to the force, so the energy goes as its square. Energies cannot be superposed.
    formula: k^2 * U1
    unit: J

parts:
  U: {ask: Find the strain energy stored when both forces act., answer: U, deliver: choice}

mistakes:
  energies-added:
    say: That adds the energies that the forces would store alone. Each force also does work as the other moves it.
    replace: {U: U1 * (1 + n^2)}
  energies-subtracted:
    say: That is the difference of the energies that the forces would store alone. Find the net force first, and then square.
    replace: {U: 'if(s == 1, U, U1 * abs(1 - n^2))'}
  proportional:
    say: The deflection changes with the force, so the energy is not simply proportional to the force.
    replace: {U: abs(k) * U1}
  direction-ignored:
    say: Check whether the second force helps the first or opposes it.
    replace: {k: 1 - s * n}

examples:
  - given: {U1: 5 J, n: 3, direction: same}
    expect: {U: 80 J}
