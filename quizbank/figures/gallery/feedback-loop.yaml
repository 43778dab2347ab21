format: 2
id: gallery/feedback-loop
title: Feedback loop
text: |
  In the loop shown, $K$ is [[K]] and $a$ is [[a]].

given:
  K: {from: 4, to: 20, step: 0.5}
  a: {from: 1, to: 3, step: 0.5}

figure:
  kind: sketch
  points: {R: [0, 0], S: [2, 0], K: [4.2, 0], G: [7.3, 0], T: [9.5, 0], C: [11, 0], H: [6, -2]}
  draw:
    - {junction: S, plus: left, minus: below}
    - {block: K, label: K}
    - {block: G, label: '$\frac{1}{s + a}$'}
    - {block: H, label: 1}
    - {flow: [R, S]}
    - {letter: R, label: $R(s)$, label_side: left}
    - {flow: [S, K, G, C]}
    - {flow: [T, H, S]}
    - {dot: T, label: $C(s)$, label_side: above}

parts:
  e: {ask: Find the steady error for a unit step., answer: a / (a + K)}
