date: 2022-07-01
inputs: { t_c_table: 2.5 }
cases:
  - { name: a tie goes up, date: 2022-06-30, inputs: { t_gr_off: 6.25 }, outcome: computed, values: { t_c: 1.5 } }
  - { name: just under the tie, inputs: { t_gr_off: 6.2 }, outcome: computed, values: { t_c: 1 } }
  - { name: a thick plate keeps its addition, inputs: { t_gr_off: 20 }, outcome: computed, values: { t_c: 2.5 } }
  - { name: no thickness, outcome: incomplete }
