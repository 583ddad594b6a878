# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { steel: true }
cases:
  - { name: a steel trunk, outcome: survey, surveys: 2 }
  - { name: before 2021 every trunk is concerned, date: 2021-06-30, outcome: survey, surveys: 1 }
  - { name: another material is a special case, inputs: { steel: false }, outcome: survey, surveys: 3 }
