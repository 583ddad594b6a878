# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { d: 9.81, m_c: 2700, A_h: 500, uneven: false }
cases:
  - { name: at the limit, outcome: computed, values: { r: 5.4, p: 52.974 } }
  - { name: a lighter cargo, inputs: { m_c: 2698 }, outcome: survey, values: { r: 5.396 }, warnings: 1 }
  - { name: an uneven cargo, inputs: { uneven: true }, outcome: survey }
