# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
cases:
  - { name: with the annexes, outcome: survey, surveys: 2 }
  - { name: before they were named, date: 2021-06-30, outcome: survey, surveys: 1 }
