# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { L_c: 280, T_FD: 25, alpha_j: [0.5, 0.5], T_C: 5, N_R: 100, xi: 1, m: 3, K_2_air: 3e+12, K_2_cor: 1.5e+12, Delta_sigma_hs: [60, 45], sigma_max_j: [200, 150], sigma_Y: 315, Delta_sigma_q: 60, Delta_m: 2, f_vib: 1.1 }
cases:
  - { name: two loading conditions, outcome: computed, values: { D_blocks: 0.74410855 } }
  - { name: more blocks and another shape, inputs: { K: 500, xi: 0.9 }, outcome: computed, values: { D_blocks: 0.669042176 } }
  - { name: the highest blocks pass twice the yield stress, inputs: { Delta_sigma_hs: [220, 45] }, outcome: computed, values: { D_blocks: 12.3543657 } }
  - { name: too few blocks, inputs: { K: 299 }, outcome: out-of-range }
  - { name: no stress range, inputs: { Delta_sigma_hs: [0, 0] }, outcome: out-of-range }
  - { name: a tiny stress range, inputs: { Delta_sigma_hs: [0.5, 0.5], sigma_max_j: [1, 1] }, outcome: computed, values: { D_blocks: 1.7337519e-07 } }
  - { name: lists of unequal length, inputs: { Delta_sigma_hs: [60, 45, 80] }, outcome: out-of-range }
  - { name: fractions that miss part of the life, inputs: { alpha_j: [0.5, 0.4] }, outcome: out-of-range }
  - { name: corrosion for longer than the life, inputs: { T_C: 26 }, outcome: out-of-range }
