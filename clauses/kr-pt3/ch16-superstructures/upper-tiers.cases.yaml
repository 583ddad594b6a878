# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: the fourth tier, inputs: { tier: 4 }, outcome: survey }
  - { name: the third tier, inputs: { tier: 3 }, outcome: not-applicable }
