format: 2
id: course/question
title: A week of demand
text: |
  A plant can supply [[limit]] of cement a day. The table shows the demand on six days.

  | Day | Demand |
  |---|---|
  | # | [[D]] |

given:
  D: {from: 20, to: 90, step: 1, unit: t, size: 6}
  limit: {from: 25, to: 85, step: 5, unit: t}

steps:
  D_mean:
    say: Add the demands, and divide by the number of days.
    formula: mean(D)
    unit: t
  n:
    say: Count the days on which the demand is above the limit.
    formula: count(D > limit)
  C:
    say: Add each day's demand to the total so far.
    formula: cumsum(D)
    unit: t

parts:
  D_mean:
    ask: Find the mean daily demand.
  n:
    ask: On how many days is the demand more than the plant can supply?
  C:
    type: table
    ask: Find the running total of the demand, day by day.
    answer: C
    tolerance: exact
    marks: 2
