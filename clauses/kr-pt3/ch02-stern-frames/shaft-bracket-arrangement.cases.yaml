# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
cases:
  - { name: solid struts, inputs: { strut: solid }, outcome: survey, surveys: 2 }
  - { name: welded struts, inputs: { strut: welded }, outcome: survey, surveys: 2 }
  - { name: both items stay when the make is not given, outcome: survey, surveys: 3 }
  - { name: before the clause, date: 2021-06-30, outcome: not-applicable }
