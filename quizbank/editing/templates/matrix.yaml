format: 2
id: course/question
title: Three linear equations
text: |
  Let $A = [[A]]$ and $b = [[b]]$.

given:
  A: {from: -5, to: 9, step: 1, size: 3 x 3}
  b: {from: 1, to: 20, step: 1, size: 3}
require:
  - abs(D) >= 10

steps:
  D:
    say: Expand the determinant along any row.
    formula: det(A)
  x:
    say: It is not zero, so there is one solution.
    formula: linsolve(A, b)

parts:
  D:
    ask: Find the determinant of $A$.
    tolerance: exact
  x:
    type: table
    ask: Solve $A x = b$.
    answer: x
    marks: 3
