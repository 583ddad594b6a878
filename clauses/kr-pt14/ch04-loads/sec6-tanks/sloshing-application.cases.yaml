date: 2022-07-01
cases:
  - { name: ballast by the holds, inputs: { tank: ballast, in_hold_region: true }, outcome: computed, values: { sloshes: "false" } }
  - { name: a peak tank, inputs: { tank: ballast, in_hold_region: false }, outcome: computed, values: { sloshes: "true" } }
  - { name: a small tank, inputs: { tank: fuel-oil, volume: 100 }, outcome: computed, values: { sloshes: "false" } }
  - { name: a larger one, inputs: { tank: fuel-oil, volume: 101 }, outcome: computed, values: { sloshes: "true" } }
