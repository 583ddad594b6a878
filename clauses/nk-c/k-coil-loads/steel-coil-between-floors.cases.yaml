# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { between_floors: true, n_3: 3, l_d: 1.1 }
cases:
  - { name: one row a panel, outcome: survey, values: { n_2: 3, l_lp: 1.1 } }
  - { name: free stowage, inputs: { between_floors: ~ }, outcome: not-applicable }
