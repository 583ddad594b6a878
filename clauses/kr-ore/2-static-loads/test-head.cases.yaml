# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { T_SC: 21.6, z_top: 28.5, z: 4.5 }
cases:
  - name: low in a wing tank
    outcome: computed
    values: { T_test: 7.2, h_T: 26.4 }
  - name: above the tank
    inputs: { z: 29 }
    outcome: out-of-range
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: computed
    values: { T_test: 7.2, h_T: 26.4 }
