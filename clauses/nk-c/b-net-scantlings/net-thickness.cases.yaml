# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { t_gr: 14, t_c: 2.5 }
cases:
  - { name: the addition is deducted, outcome: computed, values: { t_net: 11.5 } }
  - { name: nothing is left, inputs: { t_c: 14 }, outcome: out-of-range }
