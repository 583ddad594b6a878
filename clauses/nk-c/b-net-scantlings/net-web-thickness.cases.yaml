# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { profile: L 250x90x10/15, t_c: 3 }
cases:
  - { name: the web of a profile, outcome: computed, values: { t_net: 7 } }
  - { name: nothing is left, inputs: { t_c: 10 }, outcome: out-of-range }
