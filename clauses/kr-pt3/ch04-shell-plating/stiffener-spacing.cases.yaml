# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { S_act: 0.82, S_used: 0.82 }
cases:
  - { name: the actual spacing was used, outcome: pass }
  - { name: the frame spacing was used, inputs: { S_used: 0.7 }, outcome: fail }
