# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 196, V: 21, A_d: 1000, A_wl: 412, h_B: 15 }
cases:
  - { name: a car carrier, outcome: computed, values: { K_v: 0.3, K_f: 0.2 } }
  - { name: areas the wrong way round, inputs: { A_d: 412, A_wl: 1000 }, outcome: computed, values: { K_f: -0.2 }, warnings: 1 }
