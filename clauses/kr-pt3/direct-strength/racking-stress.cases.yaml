# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { K: 1, sigma_1: 120, sigma_2: -40, tau: 50 }
cases:
  - { name: a mixed stress, outcome: pass, values: { sigma_e: 168.22604, sigma_allow: 220.9, screening: clear } }
  - { name: at the screening limit, inputs: { sigma_1: 209.855, sigma_2: 0, tau: 0 }, outcome: pass, values: { screening: clear } }
  - { name: just over it, inputs: { sigma_1: 210, sigma_2: 0, tau: 0 }, outcome: pass, values: { screening: refine } }
  - { name: over the limit, inputs: { sigma_1: -221, sigma_2: 0, tau: 0 }, outcome: fail }
  - { name: stronger steel, inputs: { K: ~, grade: AH36, sigma_1: 250 }, outcome: pass, values: { sigma_allow: 306.80556 } }
  - { name: before the clause, date: 2021-06-30, outcome: not-applicable }
