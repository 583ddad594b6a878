# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
cases:
  - { name: one tier, inputs: { n_1: 1 }, outcome: survey, surveys: 1 }
  - { name: one and a half tiers, inputs: { n_1: 1.5 }, outcome: survey, surveys: 2 }
  - { name: two tiers, inputs: { n_1: 2 }, outcome: survey, surveys: 2 }
  - { name: three tiers, inputs: { n_1: 3 }, outcome: survey, surveys: 2 }
  - { name: one tier before the amendment, date: 2025-06-25, inputs: { n_1: 1 }, outcome: survey, surveys: 1 }
  - { name: two tiers before the amendment, date: 2025-06-25, inputs: { n_1: 2 }, outcome: survey, surveys: 2 }
  - { name: a hull built to Old Part C is beyond the library, inputs: { old_part_c: true }, outcome: out-of-range }
