# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: both references are reviewed, outcome: survey, surveys: 2 }
