# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { K: 0.78, C: 0.85, P: 400, s: 0.7, l: 1.6, Z_off: 260 }
cases:
  - name: close longitudinals carry their spacing
    outcome: pass
    values: { a: 0.7, Z_req: 251.87635 }
  - name: close floors narrow the loaded breadth
    inputs: { l: 0.8, Z_off: 55 }
    outcome: fail
    values: { a: 0.6192, Z_req: 55.700656 }
