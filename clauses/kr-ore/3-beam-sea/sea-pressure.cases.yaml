# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, B_x: 57, x: 161, y: 28.5, z: 12, load_case: BSR-1P }
cases:
  - name: below the waterline both act
    outcome: computed
    values: { P_S: 94.51935, P_ex: 151.778413 }
  - name: above it only the crest does
    inputs: { z: 24 }
    outcome: computed
    values: { P_S: 0, P_ex: 23.1385412 }
  - name: a trough leaves the shell dry
    inputs: { z: 20, load_case: BSP-2P }
    outcome: computed
    values: { P_S: 14.07735, P_ex: 0 }
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
