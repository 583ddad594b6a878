# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { monitored: true }
cases:
  - { name: a monitored hull, outcome: survey, surveys: 3 }
  - { name: before 2021, date: 2021-06-30, outcome: survey, surveys: 2 }
  - { name: no notation, inputs: { monitored: false }, outcome: survey, surveys: 2 }
