# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { sigma: 80, sigma_eq: 82.25, R_eH: 235, K: 1 }
cases:
  - name: both stresses at their limits pass
    outcome: pass
    values: { sigma_perm: 80, sigma_eq_perm: 82.25 }
  - name: bending over its limit fails
    inputs: { sigma: 80.1 }
    outcome: fail
  - name: equivalent stress over its limit fails
    date: 2021-06-30
    inputs: { sigma_eq: 82.3 }
    outcome: fail
  - name: the material factor counts as no less than 0.7
    inputs: { sigma: 115, sigma_eq: 120, K: 0.68, R_eH: 390 }
    outcome: fail
    values: { sigma_perm: 114.28571, sigma_eq_perm: 136.5 }
