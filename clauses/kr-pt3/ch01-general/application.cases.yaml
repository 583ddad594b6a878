# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: a ship at the least length, inputs: { L: 90 }, outcome: survey, surveys: 1 }
  - { name: a shorter one is warned, inputs: { L: 89.5 }, outcome: survey, warnings: 1 }
