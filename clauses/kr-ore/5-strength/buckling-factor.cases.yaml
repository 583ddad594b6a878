# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { beam_sea: true, eta_act: 0.95, eta_tab: 0.9 }
cases:
  - name: a beam sea needs no table
    inputs: { eta_tab: ~ }
    outcome: pass
    values: { eta_all: 1 }
  - name: past its capacity
    inputs: { eta_act: 1.01 }
    outcome: fail
  - name: another condition takes the table
    inputs: { beam_sea: false }
    outcome: fail
    values: { eta_all: 0.9 }
  - name: and is incomplete without it
    inputs: { beam_sea: false, eta_tab: ~ }
    outcome: incomplete
  - name: before the amendment every condition did
    date: 2019-11-04
    outcome: fail
    values: { eta_all: 0.9 }
