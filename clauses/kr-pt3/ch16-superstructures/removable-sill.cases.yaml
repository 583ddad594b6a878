# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: the least height, inputs: { h_off: 380 }, outcome: pass, unchecked: 1 }
  - { name: a low sill, inputs: { h_off: 379 }, outcome: fail }
