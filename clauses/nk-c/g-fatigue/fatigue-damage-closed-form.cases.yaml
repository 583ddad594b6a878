# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { L_c: 280, T_FD: 25, alpha_j: [0.5, 0.5], T_C: 5, N_R: 100, xi: 1, m: 3, K_2_air: 3e+12, K_2_cor: 1.5e+12, Delta_sigma_FS: [80, 60], mu_j: [0.75, 0.6] }
cases:
  - { name: two loading conditions, outcome: computed, values: { D_closed: 0.492482092 } }
  - { name: a shape that makes the gamma function no factorial, inputs: { xi: 0.85 }, outcome: computed, values: { D_closed: 0.443139582 } }
  - { name: lists of unequal length, inputs: { mu_j: [1] }, outcome: out-of-range }
  - { name: fractions that miss part of the life, inputs: { alpha_j: [0.5, 0.4] }, outcome: out-of-range }
  - { name: corrosion for longer than the life, inputs: { T_C: 26 }, outcome: out-of-range }
