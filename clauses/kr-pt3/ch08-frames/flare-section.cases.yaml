# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { h_0: 300, t_w_off: 11, b_f: 90, t_f: 16 }
cases:
  - { name: an angle, outcome: computed, values: { A_f: 14.4, Z_p: 927, Z_G: 762 } }
  - { name: a flat bar, inputs: { b_f: 0, t_f: 0 }, outcome: computed, values: { Z_p: 495, Z_G: 330 } }
