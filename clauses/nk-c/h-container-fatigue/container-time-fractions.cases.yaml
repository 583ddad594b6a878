# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { alpha_j: [0.5, 0.5] }
cases:
  - { name: the standard halves, outcome: computed, values: { departure: 0 } }
  - { name: another split, inputs: { alpha_j: [0.7, 0.3] }, outcome: survey, values: { departure: 0.4 }, warnings: 1 }
  - { name: fractions that miss part of the life, inputs: { alpha_j: [0.5, 0.4] }, outcome: out-of-range }
  - { name: before the amendment, date: 2025-06-25, outcome: not-applicable }
