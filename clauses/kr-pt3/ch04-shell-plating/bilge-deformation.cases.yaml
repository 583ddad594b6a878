# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { t: 15, delta: 5 }
cases:
  - { name: at the limit, outcome: pass, values: { delta_max: 5 } }
  - { name: an unfair bilge, inputs: { delta: 5.1 }, outcome: fail }
