# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { cargo: high-density, M: 44000, n: 1, V_H: 28000, B_H: 30, l_H: 40, b_IB: 24, h_HPL: 7, V_TS: 700, h_HPU: 20, S_0: 90, V_HC: 800, h_DB: 4.5, y: -13, z: 7, beta: 66.8 }
cases:
  - name: on a sloping bulkhead
    outcome: computed
    values: { w_sh: 65.3750144 }
  - name: above the cargo
    inputs: { z: 25 }
    outcome: computed
    values: { w_sh: 0 }
  - name: nearly flat
    inputs: { beta: 0.5 }
    outcome: computed
    values: { w_sh: 1.57552562 }
  - name: nearly vertical
    inputs: { beta: 89.5 }
    outcome: computed
    values: { w_sh: 1.57552562 }
  - name: the inner bottom has none
    inputs: { beta: 0 }
    outcome: not-applicable
  - name: nor has a vertical wall
    inputs: { beta: 90 }
    outcome: not-applicable
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: computed
    values: { w_sh: 65.3750144 }
