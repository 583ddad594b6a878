# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { region: mid, gamma_FE: 3, n_BS: 8 }
cases:
  - name: all eight with dense ore
    outcome: pass
  - name: one case is missing
    inputs: { n_BS: 7 }
    outcome: fail
  - name: too light a cargo
    inputs: { gamma_FE: 2.9 }
    outcome: fail
  - name: not for an end model
    inputs: { region: aft }
    outcome: not-applicable
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
