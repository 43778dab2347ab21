format: 1
id: axial/which-test
title: Recognising a materials test
topics: [axial/testing]
difficulty: 1

text: In a standard test on a metal, [[method]].

given:
  case:
    rows:
      - {test: Brinell, method: 'a hard ball is pressed into the surface, and the diameter of the impression is measured',
         one: Brinell, two: Rockwell, three: Vickers, four: Knoop}
      - {test: Rockwell, method: 'an indenter is pressed in by a minor and then a major load, and the lasting increase in depth is measured',
         one: Brinell, two: Rockwell, three: Vickers, four: Knoop}
      - {test: Vickers, method: 'a diamond pyramid with a square base is pressed in, and both diagonals of the impression are measured',
         one: Brinell, two: Rockwell, three: Vickers, four: Knoop}
      - {test: Knoop, method: 'an elongated diamond pyramid is pressed in lightly, and the long diagonal of the impression is measured',
         one: Brinell, two: Rockwell, three: Vickers, four: Knoop}
      - {test: Charpy, method: 'a notched bar rests on a support at each end, and a pendulum strikes it behind the notch',
         one: Charpy, two: Izod, three: Rockwell, four: Jominy}
      - {test: Izod, method: 'a notched bar is clamped upright as a cantilever, and a pendulum strikes its notched face',
         one: Charpy, two: Izod, three: Rockwell, four: Jominy}

parts:
  test:
    type: choice
    ask: Which test is this?
    options:
      - {text: '[[one]]', right: one == test}
      - {text: '[[two]]', right: two == test}
      - {text: '[[three]]', right: three == test}
      - {text: '[[four]]', right: four == test}

solution: |
  This is the [[test]] test.

  | Test | Tool or specimen | What is measured |
  |---|---|---|
  | Brinell | Ball | Diameter of the impression |
  | Rockwell | Diamond cone or ball | Depth of the impression |
  | Vickers | Square diamond pyramid | Both diagonals |
  | Knoop | Elongated diamond pyramid | The long diagonal |
  | Charpy | Notched bar, simply supported | Energy absorbed |
  | Izod | Notched bar, as a cantilever | Energy absorbed |
  | Jominy | Bar quenched at one end | Hardness along the bar |
