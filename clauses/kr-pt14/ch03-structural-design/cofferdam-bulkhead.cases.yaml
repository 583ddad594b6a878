# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { tank_end: forward, a_off: 4.905 }
cases:
  - name: it is new in 2022
    date: 2022-06-30
    outcome: not-applicable
  - name: half of gravity forward passes
    outcome: pass
    values: { a_req: 4.905 }
  - name: the aft value fails forward
    inputs: { a_off: 2.4525 }
    outcome: fail
  - name: it passes aft
    inputs: { a_off: 2.4525, tank_end: aft }
    outcome: pass
    values: { a_req: 2.4525 }
