date: 2022-07-01
cases:
  - { name: 90 m, inputs: { L: 90 }, outcome: computed, values: { C_w: 7.70681088 } }
  - { name: 250 m, inputs: { L: 250 }, outcome: computed, values: { C_w: 10.3964466 } }
  - { name: 320 m, inputs: { L: 320 }, outcome: computed, values: { C_w: 10.75 } }
  - { name: 400 m, inputs: { L: 400 }, outcome: computed, values: { C_w: 10.5575499 } }
  - { name: 500 m, inputs: { L: 500 }, outcome: computed, values: { C_w: 9.75 } }
  - { name: too short, inputs: { L: 89.5 }, outcome: out-of-range }
  - { name: too long, inputs: { L: 500.5 }, outcome: out-of-range }
