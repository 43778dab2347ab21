format: 1
id: torsion/bent-bracket
title: Torque and bending in a bent bracket
topics: [torsion/combined]
difficulty: 2

text: |
  The bracket PQRS lies in a horizontal plane, has right-angle bends at Q and R, and is built into a wall at S.
  PQ and RS each have length $L$, and QR has length $[[n]]L$. A vertical force $W$ acts at P.
  Neglect the weight of the bracket. Torques and moments are given as magnitudes.

given:
  n: {choose: [2, 3, 4]}
  statements:
    rows:
      - {wrong: 1, in_QR: varies along its length, in_RS: is the same at every section, in_PQ: bending but no torque, peak: Q}
      - {wrong: 2, in_QR: is $WL$ at every section, in_RS: grows from R to S, in_PQ: bending but no torque, peak: Q}
      - {wrong: 3, in_QR: is $WL$ at every section, in_RS: is the same at every section, in_PQ: both bending and torque, peak: Q}
      - {wrong: 4, in_QR: is $WL$ at every section, in_RS: is the same at every section, in_PQ: bending but no torque, peak: P}
  L: 200 mm
  W: 500 N

figure: {kind: bracket, legs: {PQ: L, QR: n * L, RS: L}, load: W}

solution: |
  Cut a leg and look at the piece that carries $W$. The **torque** in the leg is $W$ times the distance from P to the
  leg's axis, which is the same for every section of a straight leg. The **bending moment** is $W$ times the distance
  from P to the section, measured along the leg.

  | Leg | Torque | Bending moment |
  |---|---|---|
  | PQ | None, since P is on its axis | From 0 at P to $WL$ at Q |
  | QR | $WL$ | From 0 at Q to $[[n]]WL$ at R |
  | RS | $[[n]]WL$ | From $WL$ at R to $2WL$ at S |

parts:
  statement:
    type: choice
    ask: Which statement is **false**?
    options:
      - text: The torque in QR [[in_QR]].
        right: wrong == 1
        say: P is a distance $L$ from the axis of QR, wherever QR is cut.
      - text: The torque in RS [[in_RS]].
        right: wrong == 2
        say: The distance from P to the axis of RS is the same wherever RS is cut.
      - text: PQ carries [[in_PQ]].
        right: wrong == 3
        say: The force passes through the axis of PQ, so it cannot twist that leg.
      - text: The bending moment in PQ is largest at [[peak]].
        right: wrong == 4
        say: The moment in PQ grows with the distance from P, up to $WL$ at Q.
  torque:
    type: expression
    ask: Write the magnitude of the torque in RS.
    symbols: [W, L]
    answer: n * W * L

examples:
  - name: G6
    given: {n: 2, in_QR: varies along its length}
    expect: {statement: A, torque: 2*W*L}
    reject: {torque: W*L}
