# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { T_FD: 25 }
cases:
  - { name: 25 years pass, outcome: pass }
  - { name: less fails, inputs: { T_FD: 24.5 }, outcome: fail }
  - { name: a hull built to Old Part C is beyond the library, inputs: { old_part_c: true }, outcome: out-of-range }
