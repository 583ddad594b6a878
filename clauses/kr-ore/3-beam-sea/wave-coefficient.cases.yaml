# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: a ship of 90 m
    inputs: { L: 90 }
    outcome: computed
    values: { C_W: 7.70681088 }
  - name: a ship of 280 m
    inputs: { L: 280 }
    outcome: computed
    values: { C_W: 10.6605573 }
  - name: a ship of 322 m
    inputs: { L: 322 }
    outcome: computed
    values: { C_W: 10.75 }
  - name: a ship of 360 m
    inputs: { L: 360 }
    outcome: computed
    values: { C_W: 10.7327867 }
  - name: a ship of 500 m
    inputs: { L: 500 }
    outcome: computed
    values: { C_W: 9.75 }
  - name: 89.5 m is outside the curve
    inputs: { L: 89.5 }
    outcome: out-of-range
  - name: 500.5 m is outside the curve
    inputs: { L: 500.5 }
    outcome: out-of-range
