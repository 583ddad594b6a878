# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
cases:
  - { name: a plain strake, outcome: not-applicable, values: { efficiency: 1 }, unchecked: 0 }
  - { name: with frames, inputs: { s_frames: 0.5 }, outcome: not-applicable, unchecked: 1 }
  - { name: with an opening, inputs: { b_opening: 0.6 }, outcome: not-applicable, unchecked: 1 }
  - { name: a flange, inputs: { free_edge: true }, outcome: not-applicable, unchecked: 1 }
  - { name: partly effective, inputs: { efficiency: 0.5 }, outcome: not-applicable, unchecked: 1 }
