# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
cases:
  - { name: on the day before the amendment, date: 2025-06-25, outcome: survey }
  - { name: on the day of the amendment, date: 2025-06-26, outcome: survey }
