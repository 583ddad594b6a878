# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, cargo: high-density, M: 44000, n: 1, V_H: 28000, B_H: 30, l_H: 40, b_IB: 24, h_HPL: 7, V_TS: 700, h_HPU: 20, S_0: 90, V_HC: 800, position: mid, h_DB: 4.5, x_G: 170, load_case: BSR-1P }
cases:
  - name: a heap of ore
    outcome: computed
    values: { a_X: 0.298137106, a_Y: -2.54381975, a_Z: -0.917873287 }
    warnings: 0
  - name: a full hold off the centreline
    inputs: { z_G: 17, y_G: 2, load_case: BSP-2S }
    outcome: computed
    values: { a_X: -0.195150329, a_Y: -3.12698636, a_Z: -0.76285932 }
    warnings: 0
  - name: the doubtful sign is pointed out
    inputs: { load_case: BSR-1S }
    outcome: computed
    values: { a_X: 0.298137106, a_Y: 2.54381975, a_Z: -0.917873287 }
    warnings: 1
  - name: an end hold has no beam-sea case
    inputs: { position: fore }
    outcome: not-applicable
  - name: nor has a light cargo
    inputs: { cargo: low-density }
    outcome: not-applicable
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
