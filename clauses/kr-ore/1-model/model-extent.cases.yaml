# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { region: mid, n_hold: 3, n_bhd: 4 }
cases:
  - name: three holds and four bulkheads
    outcome: pass
    surveys: 2
  - name: two holds are too few
    inputs: { n_hold: 2 }
    outcome: fail
  - name: an end bulkhead is missing
    inputs: { n_bhd: 3 }
    outcome: fail
  - name: a fore model is left to the reviewer
    inputs: { region: fore }
    outcome: survey
    surveys: 1
  - name: so is an aft model
    inputs: { region: aft }
    outcome: survey
    surveys: 1
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: pass
    surveys: 2
