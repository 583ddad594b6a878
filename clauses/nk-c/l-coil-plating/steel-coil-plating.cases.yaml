# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { K_1: 0.4, F_SC: 300, C_a: 0.85, sigma_Y: 315, t_off: 13.5 }
cases:
  - { name: a hopper plate, inputs: { surface: bilge-hopper }, outcome: pass, values: { t_req: 13.3892385 } }
  - { name: a thin bulkhead plate, inputs: { surface: longitudinal-bulkhead, t_off: 13.3 }, outcome: fail, values: { t_req: 13.3892385 } }
  - { name: no coil touches it, inputs: { contact: false }, outcome: not-applicable }
  - { name: before the amendment that made no difference, date: 2025-06-25, inputs: { contact: false }, outcome: pass, values: { t_req: 13.3892385 } }
  - { name: the inner bottom has other formulas, inputs: { surface: inner-bottom }, outcome: out-of-range }
