# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, cargo: high-density, M: 44000, n: 1, V_H: 28000, B_H: 30, l_H: 40, b_IB: 24, h_HPL: 7, V_TS: 700, h_HPU: 20, S_0: 90, V_HC: 800, position: mid, h_DB: 4.5, x_G: 170, load_case: BSR-1P, y: -13, z: 7, beta: 66.8 }
cases:
  - name: on a sloping bulkhead
    outcome: computed
    values: { P_bs_d: -4.89345397, P_bs: 60.4815604, P_bs_dx: 0, P_bs_dy: 0 }
  - name: on the inner bottom
    inputs: { y: 5, z: 4.5, beta: 0, load_case: BSP-1P }
    outcome: computed
    values: { P_bs_d: 0, P_bs: 0, P_bs_dx: -3.778628, P_bs_dy: 62.550505 }
  - name: above the cargo
    inputs: { z: 25 }
    outcome: computed
    values: { P_bs_d: 0, P_bs: 0, P_bs_dx: 0, P_bs_dy: 0 }
  - name: on a nearly vertical wall
    inputs: { beta: 89.5 }
    outcome: computed
    values: { P_bs_d: -0.117931326, P_bs: 1.45759429, P_bs_dx: 0, P_bs_dy: 0 }
  - name: a vertical wall has none
    inputs: { beta: 90 }
    outcome: not-applicable
  - name: an end hold has no beam-sea case
    inputs: { position: fore }
    outcome: not-applicable
  - name: nor has a light cargo
    inputs: { cargo: low-density }
    outcome: not-applicable
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
