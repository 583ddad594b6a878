# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
cases:
  - { name: under the one article, outcome: survey, surveys: 1 }
  - { name: under the whole chapter, date: 2021-06-30, outcome: survey, surveys: 1 }
