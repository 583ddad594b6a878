# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { analysis: fe, basis_off: net, f_c_off: 0.95 }
cases:
  - name: a net model passes before 2022
    date: 2022-06-30
    outcome: pass
    values: { f_c: 0.95 }
  - name: and fails after
    inputs: { f_c_off: 1 }
    outcome: fail
    values: { basis_req: gross, f_c: 1 }
  - name: a gross model may not take the reduction
    inputs: { basis_off: gross }
    outcome: fail
  - name: without it, it passes
    inputs: { basis_off: gross, f_c_off: 1 }
    outcome: pass
  - name: the simplified analysis stays net
    inputs: { analysis: simplified }
    outcome: pass
    values: { f_c: 0.95 }
