# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { M_j: [30000, 90000], b_i: [16, 16, 8] }
cases:
  - { name: two decks and three frames, outcome: survey, values: { M_xx: 120000, F_p: 3000 } }
  - { name: no decks, inputs: { M_j: ~ }, outcome: incomplete }
  - { name: before the clause, date: 2021-06-30, outcome: not-applicable }
