format: 1
id: axial/thermal-stress-statements
title: What a change of temperature does to a bar
topics: [axial/thermal]
difficulty: 1

text: |
  A uniform steel bar is free of stress. It is [[held]], and is then [[changed]] uniformly. Its sides are free, and it
  stays straight and elastic.

given:
  support:
    rows:
      - {held: fixed to rigid walls at both ends, pushes: 1, pulls: 1}
      - {held: fixed at one end and free at the other, pushes: 0, pulls: 0}
      - {held: 'placed between two rigid walls, which it just touches but is not attached to', pushes: 1, pulls: 0}
  change:
    rows:
      - {changed: heated, s: 1}
      - {changed: cooled, s: -1}
  claim:
    rows:
      - {sideways: increases, w: 1}
      - {sideways: decreases, w: -1}

steps:
  restrained: {formula: 'if(s > 0, pushes, pulls)', hidden: true}

parts:
  statements:
    type: multi
    ask: Which of these statements are then true?
    options:
      - text: The bar is in compression.
        right: restrained == 1 and s > 0
        say: Compression needs a bar that tries to grow, and supports that stop it.
      - text: The bar is in tension.
        right: restrained == 1 and s < 0
        say: Tension needs a bar that tries to shrink, and supports that can pull.
      - text: The bar's length changes.
        right: restrained == 0
        say: The length changes unless the supports can resist the change.
      - text: The bar's diameter [[sideways]].
        right: w == s
        say: Nothing holds the sides, so the diameter follows the temperature.

solution: |
  A change of temperature causes stress only where the change of size is prevented. Walls that the bar merely touches
  can push but cannot pull.

  | Supports | Heated | Cooled |
  |---|---|---|
  | Fixed at both ends | Compression; same length | Tension; same length |
  | Touching two walls | Compression; same length | No stress; shorter |
  | One end free | No stress; longer | No stress; shorter |

  In every case the diameter grows with heating and shrinks with cooling. Any axial stress adds to that, by Poisson's
  effect.
