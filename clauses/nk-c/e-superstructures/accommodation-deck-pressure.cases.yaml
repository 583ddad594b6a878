# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { tier: 2 }
cases:
  - { name: the second tier, date: 2024-12-26, outcome: computed, values: { P: 12.8 } }
  - { name: the third tier, inputs: { tier: 3 }, outcome: not-applicable }
  - { name: before the amendment, date: 2024-12-25, outcome: not-applicable }
