# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, cargo: high-density, M: 44000, n: 1, V_H: 28000, B_H: 30, l_H: 40, b_IB: 24, h_HPL: 7, V_TS: 700, h_HPU: 20, S_0: 90, V_HC: 800, position: mid, h_DB: 4.5, x_G: 170, load_case: BSR-1P, x: 180, y: -13, z: 7, beta: 66.8 }
cases:
  - name: on a sloping bulkhead
    outcome: computed
    values: { P_bd: -33.7753551, P_in: 128.474551 }
  - name: on the inner bottom
    inputs: { y: 5, z: 4.5, beta: 0, load_case: BSP-1P }
    outcome: computed
    values: { P_bd: 44.8527457, P_in: 484.244827 }
  - name: above the cargo
    inputs: { z: 25 }
    outcome: computed
    values: { P_bd: 0, P_in: 0 }
  - name: a negative total is pointed out
    inputs: { z: 17.6 }
    outcome: computed
    values: { P_bd: -21.7395417, P_in: -20.2843378 }
    warnings: 1
  - name: over all load cases the greatest total governs
    inputs: { load_case: ~ }
    outcome: computed
    values: { P_bd: 33.7753551, P_in: 196.025261 }
    governs: BSR-2P
  - name: an end hold has no beam-sea case
    inputs: { position: fore }
    outcome: not-applicable
  - name: nor has a light cargo
    inputs: { cargo: low-density }
    outcome: not-applicable
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
