# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { D_blocks: 0.2, detail: other-longitudinal, displacement: no-bulkhead }
cases:
  - { name: by blocks, outcome: computed, values: { D: 0.2 } }
  - { name: by the closed form, inputs: { method: closed-form, D_closed: 0.3 }, outcome: computed, values: { D: 0.3 } }
  - { name: three times at a bulkhead, inputs: { displacement: factor }, outcome: computed, values: { D: 0.6 } }
  - { name: the factor cannot be claimed before the amendment, date: 2025-06-25, inputs: { displacement: factor }, outcome: out-of-range }
  - { name: a given factor is used, inputs: { displacement: factor, f_rd: 1.5 }, outcome: computed, values: { D: 0.3 }, warnings: 1 }
  - { name: from stress ranges, inputs: { L_c: 280, T_FD: 25, alpha_j: [0.5, 0.5], T_C: 5, N_R: 100, xi: 1, m: 3, K_2_air: 3e+12, K_2_cor: 1.5e+12, Delta_sigma_hs: [60, 45], sigma_max_j: [200, 150], sigma_Y: 315, Delta_sigma_q: 60, Delta_m: 2, f_vib: 1.1, D_blocks: ~ }, outcome: computed, values: { D: 0.74410855 } }
