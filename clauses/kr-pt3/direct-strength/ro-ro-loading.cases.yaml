# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
cases:
  - { name: six conditions in three items, outcome: survey, surveys: 3 }
  - { name: the same before 2021, date: 2021-06-30, outcome: survey, surveys: 3 }
