# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
cases:
  - { name: it is left to the surveyor, outcome: survey }
  - { name: a hull built to Old Part C is beyond the library, inputs: { old_part_c: true }, outcome: out-of-range }
