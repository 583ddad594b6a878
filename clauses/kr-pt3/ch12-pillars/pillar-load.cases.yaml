# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { S: 8, b: 6, h: 20, w_0: [0] }
cases:
  - { name: nothing stands above, outcome: computed, values: { W: 960 } }
  - { name: a pillar stands in line, inputs: { w_0: [500] }, outcome: computed, values: { W: 1460 } }
  - { name: two stand along the girders, inputs: { w_0: [400, 320], upper: offset, a_i: [4, 2], l_j: [8, 8] }, outcome: computed, values: { W_0: 470, W: 1430 } }
  - { name: the load comes from the deck, inputs: { h: ~, deck: cargo, H: 3 }, outcome: computed, values: { W: 1008 } }
  - { name: the load from above must be stated, inputs: { w_0: ~ }, outcome: incomplete }
