# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { L: 150, T_DF: 25 }
cases:
  - name: 25 years pass
    date: 2022-06-30
    outcome: pass
    surveys: 3
  - name: less fails
    inputs: { T_DF: 24.9 }
    outcome: fail
    surveys: 3
  - name: a short ship is outside the chapter
    inputs: { L: 149.9 }
    outcome: not-applicable
  - name: 500 m is inside it
    inputs: { L: 500 }
    outcome: pass
  - name: a longer ship is out of range
    inputs: { L: 500.1 }
    outcome: out-of-range
