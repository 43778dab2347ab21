format: 1
id: torsion/size-against-power-and-speed
title: How a shaft's size scales with power and speed
topics: [torsion/power, torsion/design]
difficulty: 1

text: |
  A range of solid round shafts is made from one steel. Each is just large enough to transmit its power $P$ at
  its speed $N$, with the same allowable [[limit]] for all.

given:
  criterion:
    rows:
      - {limit: shear stress, m: 3, law: '$\tau = 16T/\pi d^3$'}
      - {limit: twist per metre, m: 4, law: '$\theta/L = 32T/\pi G d^4$'}
  asked:
    rows:
      - {size: diameter, p: 1, follows: 'That is the law for the diameter.'}
      - {size: mass per metre, p: 2, follows: 'Mass per metre follows the area, and so $d^2$, which doubles the exponent.'}

parts:
  scaling:
    type: choice
    ask: To what is a shaft's [[size]] proportional?
    options:
      - text: $(P/N)^{1/3}$
        right: m == 3 and p == 1
        say: That is how the diameter scales when stress is the limit.
      - text: $(P/N)^{1/4}$
        right: m == 4 and p == 1
        say: That is how the diameter scales when twist is the limit.
      - text: $(P/N)^{2/3}$
        right: m == 3 and p == 2
        say: That is how the area scales when stress is the limit.
      - text: $(P/N)^{1/2}$
        right: m == 4 and p == 2
        say: That is how the area scales when twist is the limit.

solution: |
  Power is torque times angular speed, so the torque $T$ is proportional to $P/N$.

  The [[limit]] is [[law]]. To hold it fixed, $d^{[[m]]}$ must grow in proportion to $T$, so
  $$d \propto (P/N)^{1/[[m]]}$$

  [[follows]] A faster shaft can be lighter for the same power.

examples:
  - name: X7
    given: {limit: shear stress, size: diameter}
    expect: {scaling: A}
