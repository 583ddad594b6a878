# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { M_SV_max: 5000000 }
cases:
  - { name: on the day before the amendment, date: 2024-12-25, outcome: computed, values: { M_SV: 4000000 } }
  - { name: on the day of the amendment, date: 2024-12-26, outcome: computed, values: { M_SV: 4000000 } }
