# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { door: sliding, passenger: false, rods: true, vertical: false }
cases:
  - { name: a door worked by rods, outcome: survey, surveys: 1 }
  - { name: a vertical door in a passenger ship, inputs: { passenger: true, vertical: true }, outcome: survey, surveys: 3 }
  - { name: before 2019 it is worked from above, date: 2019-06-30, outcome: survey, surveys: 2 }
  - { name: a hinged door, inputs: { door: hinged }, outcome: not-applicable }
