# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, x: 170, y: 12, z: 24 }
cases:
  - name: high in the port wing in BSR-1P
    inputs: { load_case: BSR-1P }
    outcome: computed
    values: { a_X: 0.414029876, a_Y: -4.45472935, a_Z: 0.987484899 }
    warnings: 0
  - name: high in the port wing in BSR-2P
    inputs: { load_case: BSR-2P }
    outcome: computed
    values: { a_X: -0.414029876, a_Y: 4.45472935, a_Z: -0.987484899 }
    warnings: 0
  - name: high in the port wing in BSR-1S
    inputs: { load_case: BSR-1S }
    outcome: computed
    values: { a_X: 0.414029876, a_Y: 4.45472935, a_Z: 0.987484899 }
    warnings: 1
  - name: high in the port wing in BSR-2S
    inputs: { load_case: BSR-2S }
    outcome: computed
    values: { a_X: -0.414029876, a_Y: -4.45472935, a_Z: -0.987484899 }
    warnings: 1
  - name: high in the port wing in BSP-1P
    inputs: { load_case: BSP-1P }
    outcome: computed
    values: { a_X: 0.270984012, a_Y: -4.2384453, a_Z: 2.9857772 }
    warnings: 0
  - name: high in the port wing in BSP-2P
    inputs: { load_case: BSP-2P }
    outcome: computed
    values: { a_X: -0.270984012, a_Y: 4.2384453, a_Z: -2.9857772 }
    warnings: 0
  - name: high in the port wing in BSP-1S
    inputs: { load_case: BSP-1S }
    outcome: computed
    values: { a_X: 0.270984012, a_Y: 4.2384453, a_Z: -0.824939168 }
    warnings: 0
  - name: high in the port wing in BSP-2S
    inputs: { load_case: BSP-2S }
    outcome: computed
    values: { a_X: -0.270984012, a_Y: -4.2384453, a_Z: 0.824939168 }
    warnings: 0
  - name: over all load cases the greatest resultant governs
    outcome: computed
    values: { a_X: 0.270984012, a_Y: -4.2384453, a_Z: 2.9857772 }
    governs: BSP-1P
    warnings: 1
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
