date: 2022-07-01
inputs: { tank: fuel-oil, volume: 900, h_max: 20 }
cases:
  - { name: the worst of the 19 fillings on 2022-06-30, date: 2022-06-30, outcome: computed, values: { h_fill: 14 } }
  - { name: the worst of the 19 fillings on 2022-07-01, outcome: computed, values: { h_fill: 6 } }
  - { name: a small tank, inputs: { volume: 50 }, outcome: not-applicable }
