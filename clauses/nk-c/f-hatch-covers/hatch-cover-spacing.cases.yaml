# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { l: 12, S: 4 }
cases:
  - { name: a third of the span passes, outcome: pass, values: { S_max: 4 } }
  - { name: more fails, inputs: { S: 4.05 }, outcome: fail }
  - { name: finite elements lift the limit, inputs: { S: 6, fe_analysed: true }, outcome: not-applicable }
