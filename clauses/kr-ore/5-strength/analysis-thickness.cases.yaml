# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { t_off: 20, t_c: 3, t_FE: 20, t_buc: 17 }
cases:
  - name: gross in the model and net for buckling
    outcome: pass
    values: { t_net: 17 }
  - name: buckling was checked at gross thickness
    inputs: { t_buc: 20 }
    outcome: fail
  - name: the model is thicker than the ship
    inputs: { t_FE: 20.5 }
    outcome: fail
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: pass
    values: { t_net: 17 }
