# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { passenger: true }
cases:
  - { name: a passenger ship, outcome: survey, surveys: 2 }
  - { name: before 2019, date: 2019-06-30, outcome: survey, surveys: 1 }
  - { name: a cargo ship, inputs: { passenger: false }, outcome: survey, surveys: 1 }
