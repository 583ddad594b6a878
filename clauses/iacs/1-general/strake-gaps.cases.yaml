# Model-computed from the sources, apart from the clause and its function.
date: 2025-09-01
cases:
  - { name: plain plating, outcome: not-applicable, values: { efficiency: 1 }, unchecked: 0 }
  - { name: a bottom drawn as side, inputs: { misnamed: true }, outcome: not-applicable, unchecked: 1 }
  - { name: a flange, inputs: { free_edge: true }, outcome: not-applicable, unchecked: 1 }
  - { name: partly effective, inputs: { efficiency: 0.5 }, outcome: not-applicable, unchecked: 1 }
