date: 2022-07-01
inputs: { tank: lng-fuel, rho_L: 0.45, x_aft: 200, x_fwd: 224, x: 224 }
cases:
  - { name: before the amendment, date: 2022-06-30, outcome: not-applicable }
  - { name: the forward bulkhead, outcome: computed, values: { P_col: 58.86 } }
  - { name: the aft bulkhead, inputs: { x: 200 }, outcome: computed, values: { P_col: 29.43 } }
