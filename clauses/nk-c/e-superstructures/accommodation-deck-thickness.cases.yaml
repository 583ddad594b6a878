# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { tier: 2, t_gr: 5.5 }
cases:
  - { name: the least thickness passes, date: 2024-12-26, outcome: pass }
  - { name: a thinner deck fails, inputs: { t_gr: 5.45 }, outcome: fail }
  - { name: the third tier, inputs: { tier: 3 }, outcome: not-applicable }
  - { name: before the amendment, date: 2024-12-25, outcome: not-applicable }
