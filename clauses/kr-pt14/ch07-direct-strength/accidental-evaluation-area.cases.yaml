# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { S_fwd: 3.2, S_aft: 3.6, l_fwd: 3.2, l_aft: 3.6 }
cases:
  - name: it is new in 2022
    date: 2022-06-30
    outcome: not-applicable
  - name: one web frame each way passes
    outcome: pass
  - name: less forward fails
    inputs: { l_fwd: 3.1 }
    outcome: fail
  - name: less aft fails
    inputs: { l_aft: 3.5 }
    outcome: fail
