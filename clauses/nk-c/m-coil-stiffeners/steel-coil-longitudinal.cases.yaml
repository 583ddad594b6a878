# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { K_3: 0.7, F_SC: 300, l: 2.4, C_s: 0.8, sigma_Y: 315, d_shr: 250, Z_off: 250, t_w_off: 8 }
cases:
  - { name: a modulus at its limit, outcome: pass, values: { Z_req: 250, t_w_req: 3.2991444 } }
  - { name: a smaller one fails, inputs: { Z_off: 249 }, outcome: fail, values: { Z_req: 250, t_w_req: 3.2991444 } }
  - { name: a thin web fails, inputs: { t_w_off: 3.2 }, outcome: fail, values: { Z_req: 250, t_w_req: 3.2991444 } }
  - { name: no coil touches it, inputs: { contact: false }, outcome: not-applicable }
  - { name: before the amendment that made no difference, date: 2025-06-25, inputs: { contact: false }, outcome: pass, values: { Z_req: 250, t_w_req: 3.2991444 } }
  - { name: the inner bottom has other formulas, inputs: { surface: inner-bottom }, outcome: out-of-range }
  - { name: a profile is taken net, inputs: { d_shr: ~, Z_off: ~, t_w_off: ~, profile: L 250x90x10/15, plate: 600x14, t_c: 3, t_c_p: 2 }, outcome: pass, values: { Z_off: 368.16597, d_shr: 248.5, t_w_off: 7 } }
