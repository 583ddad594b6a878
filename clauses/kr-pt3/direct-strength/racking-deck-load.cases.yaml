# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { z_bhd: 14, z: 24, m_self: 600, m_cargo: 900, a_y: 6 }
cases:
  - { name: an upper deck, outcome: computed, values: { F_y: 9000, M_j: 90000 } }
  - { name: a lower deck, inputs: { z: 12 }, outcome: computed, values: { M_j: -18000 } }
  - { name: before the clause, date: 2021-06-30, outcome: not-applicable }
