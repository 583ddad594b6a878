# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { L_c: 280, T_FD: 30 }
cases:
  - { name: thirty years, outcome: computed, values: { N_FD: 82209525.3 } }
  - { name: a short life counts as 25 years, inputs: { T_FD: 20 }, outcome: computed, values: { N_FD: 68507937.7 } }
  - { name: the erratum holds for older ships, date: 2024-01-01, outcome: computed, values: { N_FD: 82209525.3 } }
