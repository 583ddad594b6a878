# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
cases:
  - { name: yield is declared, outcome: not-applicable, unchecked: 1 }
