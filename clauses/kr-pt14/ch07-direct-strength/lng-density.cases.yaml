# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { rho_c: 0.5, V_C: 9000, V_Hull: 10000 }
cases:
  - name: it is new in 2022
    date: 2022-06-30
    outcome: not-applicable
  - name: the containment system lightens the tank
    outcome: computed
    values: { rho_adj: 0.462 }
  - name: given densities are used
    inputs: { rho_c: 0.52, rho_CCS: 0.2 }
    outcome: computed
    values: { rho_adj: 0.488 }
  - name: a light fuel is raised to the least density
    inputs: { rho_c: 0.49 }
    outcome: computed
    values: { rho_adj: 0.462 }
    warnings: 1
  - name: swapped volumes are out of range
    inputs: { V_C: 10001 }
    outcome: out-of-range
