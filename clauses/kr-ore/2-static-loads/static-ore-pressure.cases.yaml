# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { cargo: high-density, M: 44000, n: 1, V_H: 28000, B_H: 30, l_H: 40, b_IB: 24, h_HPL: 7, V_TS: 700, h_HPU: 20, S_0: 90, V_HC: 800, h_DB: 4.5, y: -13, z: 7, beta: 66.8 }
cases:
  - name: under the flank of a heap
    outcome: computed
    values: { h_C: 13.1959308, K_C: 0.515437022, w: 162.249906 }
  - name: under its level top
    inputs: { y: 3, z: 4.5, beta: 0 }
    outcome: computed
    values: { h_C: 14.9300741, K_C: 1, w: 439.392081 }
  - name: on the wall above the heap
    inputs: { y: 15, z: 22, beta: 90 }
    outcome: computed
    values: { h_C: 12.5653332, K_C: 0.426423564, w: 0 }
  - name: on the wall under a light cargo
    inputs: { y: 15, z: 22, beta: 90, cargo: low-density }
    outcome: computed
    values: { h_C: 23.6666667, K_C: 0.426423564, w: 43.3012569 }
  - name: a steeper angle of repose does not ease a light cargo
    inputs: { y: 15, z: 22, beta: 90, cargo: low-density, psi: 40 }
    outcome: computed
    values: { K_C: 0.426423564, w: 43.3012569 }
  - name: but it does ease a dense one
    inputs: { y: 15, z: 12, beta: 90, psi: 40 }
    outcome: computed
    values: { h_C: 12.2915563, K_C: 0.35721239, w: 50.3724847 }
  - name: under a low heap
    inputs: { M: 18000 }
    outcome: computed
    values: { h_C: 7.32200372, K_C: 0.515437022, w: 73.1464767 }
  - name: outboard of the hold
    inputs: { y: 15.1 }
    outcome: out-of-range
  - name: a height measured from the inner bottom by mistake
    inputs: { z: 0 }
    outcome: out-of-range
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: computed
    values: { h_C: 13.1959308, K_C: 0.515437022, w: 162.249906 }
