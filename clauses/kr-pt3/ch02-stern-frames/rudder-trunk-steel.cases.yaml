# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { C: 0.23, C_EQ: 0.41 }
cases:
  - name: before 2019 both at their limits pass
    date: 2019-06-30
    outcome: pass
  - name: before 2019 high carbon fails
    date: 2019-06-30
    inputs: { C: 0.235 }
    outcome: fail
  - name: before 2019 a high equivalent fails
    date: 2019-06-30
    inputs: { C_EQ: 0.415 }
    outcome: fail
  - name: the carbon limit alone is enough
    inputs: { C_EQ: 0.45 }
    outcome: pass
  - name: the equivalent alone is enough
    inputs: { C: 0.25 }
    outcome: pass
  - name: missing both limits fails
    date: 2021-06-30
    inputs: { C: 0.235, C_EQ: 0.415 }
    outcome: fail
  - name: the renumbered clause is the same
    date: 2021-07-01
    inputs: { C: 0.25 }
    outcome: pass
