date: 2022-07-01
inputs: { ends: fixed, orientation: horizontal }
cases:
  - { name: horizontal, outcome: computed, values: { f_bdg: 12, f_shr: 0.5 } }
  - { name: vertical, inputs: { orientation: vertical }, outcome: computed, values: { f_bdg: 10, f_shr: 0.7 } }
  - { name: reduced fixity, inputs: { ends: reduced }, outcome: out-of-range }
  - { name: a sniped end is not fixed, inputs: { ends: fixed, orientation: horizontal, support: one-sniped }, outcome: out-of-range }
