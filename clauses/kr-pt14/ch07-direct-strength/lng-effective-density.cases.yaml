# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { rho_c: 0.5, V_C: 9000, V_Hull: 10000, filling: 98, rho_d: 0.47, rho_off: 0.43 }
cases:
  - name: it is new in 2022
    date: 2022-06-30
    outcome: not-applicable
  - name: the filling limit lowers the density
    outcome: pass
    values: { M_max: 4145.4, M_100: 4500, rho_eff: 0.4255944 }
  - name: too light a model fails
    inputs: { rho_off: 0.42 }
    outcome: fail
