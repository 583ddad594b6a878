# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { t_bilge: 12, t_off: 12 }
cases:
  - name: the clause is not in force before 2019
    date: 2019-06-30
    outcome: not-applicable
  - name: the bar matches a thin strake
    outcome: pass
    values: { t_req: 12 }
  - name: a thick strake needs no more than 14 mm
    inputs: { t_bilge: 20, t_off: 13.5 }
    outcome: fail
    values: { t_req: 14 }
