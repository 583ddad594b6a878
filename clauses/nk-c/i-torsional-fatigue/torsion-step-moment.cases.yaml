# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { X_prev: 80, X: 109, X_next: 140, M_WT1_aft: 210000, M_WT1_fwd: 150000, M_WT2_aft: -40000, M_WT2_fwd: 35000 }
cases:
  - { name: on the day before the amendment, date: 2025-06-25, outcome: survey, values: { X_aft: 94.5, X_fwd: 124.5, delta_M_WT1: -60000, delta_M_WT2: 75000 } }
  - { name: on the day of the amendment, date: 2025-06-26, outcome: survey, values: { X_aft: 94.5, X_fwd: 124.5, delta_M_WT1: -60000, delta_M_WT2: 75000 } }
  - { name: bulkheads out of order, inputs: { X: 150 }, outcome: out-of-range }
