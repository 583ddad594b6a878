# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { n_1: 3, F_SC: 180, W_SC: 15, n_4: 2, theta: 24, a_1: 0.75, a_3: 3.35, l_f: 8, sigma_Y: 315, d_shr: 300, Z_off: 600, t_w_off: 8 }
cases:
  - { name: the lower end governs, outcome: pass, values: { Z_req: 567.028207, t_w_req: 3.89860547 } }
  - { name: loads high on a short frame make the deck govern, inputs: { a_1: 2, a_3: 3.6, l_f: 4 }, outcome: pass, values: { Z_req: 347.27562, t_w_req: 2.71584578 } }
  - { name: a small modulus fails, inputs: { Z_off: 550 }, outcome: fail, values: { Z_req: 567.028207, t_w_req: 3.89860547 } }
  - { name: a thin web fails, inputs: { t_w_off: 3.8 }, outcome: fail, values: { Z_req: 567.028207, t_w_req: 3.89860547 } }
  - { name: two tiers, inputs: { n_1: 2 }, outcome: not-applicable }
  - { name: a third tier above the deck, inputs: { l_f: 3 }, outcome: out-of-range }
  - { name: the load of another surface, inputs: { surface: bilge-hopper }, outcome: out-of-range }
  - { name: before the amendment, date: 2025-06-25, outcome: not-applicable }
