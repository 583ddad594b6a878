date: 2022-07-01
inputs: { load_set: SEA-1 }
cases:
  - { name: roll in extreme seas, date: 2022-06-30, inputs: { load_case: BSR-1P }, outcome: computed, values: { f_beta: 0.8 } }
  - { name: beam pressure in extreme seas, inputs: { load_case: BSP-2S }, outcome: computed, values: { f_beta: 0.8 } }
  - { name: head seas, inputs: { load_case: HSM-1 }, outcome: computed, values: { f_beta: 1 } }
  - { name: roll in ballast exchange, inputs: { load_case: BSR-1P, load_set: WB-2 }, outcome: computed, values: { f_beta: 1 } }
