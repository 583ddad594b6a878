# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { z_fd: 14, z_ud: 34, z: 24 }
cases:
  - { name: from the midpoint up, date: 2024-12-26, outcome: computed, values: { zone: upper } }
  - { name: reaching below it, inputs: { z: 23.9 }, outcome: computed, values: { zone: lower } }
  - { name: below the freeboard deck, inputs: { z: 13 }, outcome: out-of-range }
  - { name: before the amendment, date: 2024-12-25, outcome: not-applicable }
