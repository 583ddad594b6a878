# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: every item stays until ruled out, outcome: survey, surveys: 3 }
  - { name: a plain bulkhead, inputs: { stools: false, gussets: false }, outcome: survey, surveys: 1 }
