# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { l_st: 1 }
cases:
  - { name: 2 strips at the end of the table, inputs: { n_3: 2, l: 6 }, outcome: computed, values: { n_2: 10 } }
  - { name: 2 strips beyond it, inputs: { n_3: 2, l: 6.005 }, outcome: computed, values: { n_2: 11 } }
  - { name: 3 strips at the end of the table, inputs: { n_3: 3, l: 3.93 }, outcome: computed, values: { n_2: 10 } }
  - { name: 3 strips beyond it, inputs: { n_3: 3, l: 3.935 }, outcome: computed, values: { n_2: 11 } }
  - { name: 4 strips at the end of the table, inputs: { n_3: 4, l: 2.9 }, outcome: computed, values: { n_2: 10 } }
  - { name: 4 strips beyond it, inputs: { n_3: 4, l: 2.905 }, outcome: computed, values: { n_2: 11 } }
  - { name: 5 strips at the end of the table, inputs: { n_3: 5, l: 2.4 }, outcome: computed, values: { n_2: 10 } }
  - { name: 5 strips beyond it, inputs: { n_3: 5, l: 2.405 }, outcome: computed, values: { n_2: 11 } }
  - { name: between floors, inputs: { between_floors: true, n_3: 3, l_d: 0.8 }, outcome: computed, values: { n_2: 3 } }
