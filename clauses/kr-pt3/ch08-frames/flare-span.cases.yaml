# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { l: 3.2, h_0: 250 }
cases:
  - { name: no brackets, outcome: computed, values: { l_s: 3.2 } }
  - { name: a bracket at each end, inputs: { b_1: 400, h_1: 625, b_2: 300, h_2: 500 }, outcome: computed, values: { l_b1: 0.24, l_b2: 0.15, l_s: 2.81 } }
  - { name: brackets that meet, inputs: { b_1: 1600, h_1: 500, b_2: 1600, h_2: 500 }, outcome: computed, values: { l_s: 1.6 } }
  - { name: brackets that overlap, inputs: { b_1: 1600, h_1: 500, b_2: 1601, h_2: 500 }, outcome: out-of-range }
  - { name: a bracket with no depth given, inputs: { b_1: 400 }, outcome: incomplete }
