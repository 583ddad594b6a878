# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { n_1: 2, F_SC: 200, l_bdg: 5, sigma_Y: 315, d_shr: 300, Z_off: 480, t_w_off: 8 }
cases:
  - { name: two tiers, outcome: pass, values: { Z_req: 476.190476, t_w_req: 3.66571599 } }
  - { name: a small modulus fails, inputs: { Z_off: 470 }, outcome: fail, values: { Z_req: 476.190476, t_w_req: 3.66571599 } }
  - { name: a thin web fails, inputs: { t_w_off: 3.6 }, outcome: fail, values: { Z_req: 476.190476, t_w_req: 3.66571599 } }
  - { name: three tiers have their own clause, inputs: { n_1: 3 }, outcome: not-applicable }
  - { name: before the amendment they did not, date: 2025-06-25, inputs: { n_1: 3 }, outcome: pass, values: { Z_req: 476.190476, t_w_req: 3.66571599 } }
  - { name: the load of another surface, inputs: { surface: bilge-hopper }, outcome: out-of-range }
