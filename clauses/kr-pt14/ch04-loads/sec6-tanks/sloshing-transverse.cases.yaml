date: 2022-07-01
inputs: { L: 350, B: 51, tank: fuel-oil, volume: 900, rho_L: 0.98, l_tk: 24, y_stbd: -20, y_port: 20, h_max: 20 }
cases:
  - { name: the old coefficient, date: 2022-06-30, outcome: computed, values: { P_slh_t: 164.583127 } }
  - { name: the new one, outcome: computed, values: { P_slh_t: 275.693196 } }
  - { name: stiffer at full load, inputs: { GM_bal: 2 }, outcome: computed, values: { P_slh_t: 132.1142 } }
  - { name: a small tank, inputs: { volume: 50 }, outcome: not-applicable }
