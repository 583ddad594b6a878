# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true, B_x: 57, x: 161, y: 28.5, z: 12, load_case: BSR-1P }
cases:
  - name: on the port side in BSR-1P
    inputs: { load_case: BSR-1P }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 57.259063 }
  - name: on the port side in BSR-2P
    inputs: { load_case: BSR-2P }
    outcome: computed
    values: { f_sign: -1, f_side: 1, P_W: -57.259063 }
  - name: on the port side in BSR-1S
    inputs: { load_case: BSR-1S }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -82.0913947 }
  - name: on the port side in BSR-2S
    inputs: { load_case: BSR-2S }
    outcome: computed
    values: { f_sign: -1, f_side: -1, P_W: 82.0913947 }
  - name: on the port side in BSP-1P
    inputs: { load_case: BSP-1P }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 109.508519 }
  - name: on the port side in BSP-2P
    inputs: { load_case: BSP-2P }
    outcome: computed
    values: { f_sign: -1, f_side: 1, P_W: -94.51935 }
  - name: on the port side in BSP-1S
    inputs: { load_case: BSP-1S }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -35.6792326 }
  - name: on the port side in BSP-2S
    inputs: { load_case: BSP-2S }
    outcome: computed
    values: { f_sign: -1, f_side: -1, P_W: 35.6792326 }
  - name: BSR-1P on the weather bottom at 0.02 L
    inputs: { load_case: BSR-1P, x: 6.44, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 22.3069474 }
  - name: BSR-1P on the weather bottom at 0.07 L
    inputs: { load_case: BSR-1P, x: 22.54, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 23.856041 }
  - name: BSR-1P on the weather bottom at 0.17 L
    inputs: { load_case: BSR-1P, x: 54.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 26.0267708 }
  - name: BSR-1P on the weather bottom at 0.27 L
    inputs: { load_case: BSR-1P, x: 86.94, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 26.7128694 }
  - name: BSR-1P on the weather bottom at 0.37 L
    inputs: { load_case: BSR-1P, x: 119.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 28.5371353 }
  - name: BSR-1P on the weather bottom at 0.45 L
    inputs: { load_case: BSR-1P, x: 144.9, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 30.2656239 }
  - name: BSR-1P on the weather bottom at 0.55 L
    inputs: { load_case: BSR-1P, x: 177.1, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 29.9824562 }
  - name: BSR-1P on the weather bottom at 0.67 L
    inputs: { load_case: BSR-1P, x: 215.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 31.4000267 }
  - name: BSR-1P on the weather bottom at 0.75 L
    inputs: { load_case: BSR-1P, x: 241.5, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 34.7876445 }
  - name: BSR-1P on the weather bottom at 0.83 L
    inputs: { load_case: BSR-1P, x: 267.26, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 37.9473957 }
  - name: BSR-1P on the weather bottom at 0.87 L
    inputs: { load_case: BSR-1P, x: 280.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 33.0393342 }
  - name: BSR-1P on the weather bottom at 0.96 L
    inputs: { load_case: BSR-1P, x: 309.12, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 8.4537201 }
  - name: BSR-1S on the lee bottom at 0.02 L
    inputs: { load_case: BSR-1S, x: 6.44, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -8.49754056 }
  - name: BSR-1S on the lee bottom at 0.07 L
    inputs: { load_case: BSR-1S, x: 22.54, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -8.52987449 }
  - name: BSR-1S on the lee bottom at 0.17 L
    inputs: { load_case: BSR-1S, x: 54.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -6.30775889 }
  - name: BSR-1S on the lee bottom at 0.27 L
    inputs: { load_case: BSR-1S, x: 86.94, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -13.8220745 }
  - name: BSR-1S on the lee bottom at 0.37 L
    inputs: { load_case: BSR-1S, x: 119.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -25.0548839 }
  - name: BSR-1S on the lee bottom at 0.45 L
    inputs: { load_case: BSR-1S, x: 144.9, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -33.6398172 }
  - name: BSR-1S on the lee bottom at 0.55 L
    inputs: { load_case: BSR-1S, x: 177.1, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -40.1487296 }
  - name: BSR-1S on the lee bottom at 0.67 L
    inputs: { load_case: BSR-1S, x: 215.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -45.6330752 }
  - name: BSR-1S on the lee bottom at 0.75 L
    inputs: { load_case: BSR-1S, x: 241.5, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -49.3352107 }
  - name: BSR-1S on the lee bottom at 0.83 L
    inputs: { load_case: BSR-1S, x: 267.26, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -53.5217177 }
  - name: BSR-1S on the lee bottom at 0.87 L
    inputs: { load_case: BSR-1S, x: 280.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -54.7532854 }
  - name: BSR-1S on the lee bottom at 0.96 L
    inputs: { load_case: BSR-1S, x: 309.12, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -54.24669 }
  - name: BSP-1P on the weather bottom at 0.02 L
    inputs: { load_case: BSP-1P, x: 6.44, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 22.9230989 }
  - name: BSP-1P on the weather bottom at 0.07 L
    inputs: { load_case: BSP-1P, x: 22.54, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 26.767919 }
  - name: BSP-1P on the weather bottom at 0.17 L
    inputs: { load_case: BSP-1P, x: 54.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 35.0654552 }
  - name: BSP-1P on the weather bottom at 0.27 L
    inputs: { load_case: BSP-1P, x: 86.94, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 42.8139442 }
  - name: BSP-1P on the weather bottom at 0.37 L
    inputs: { load_case: BSP-1P, x: 119.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 45.6495878 }
  - name: BSP-1P on the weather bottom at 0.45 L
    inputs: { load_case: BSP-1P, x: 144.9, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 39.2699187 }
  - name: BSP-1P on the weather bottom at 0.55 L
    inputs: { load_case: BSP-1P, x: 177.1, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 35.6803213 }
  - name: BSP-1P on the weather bottom at 0.67 L
    inputs: { load_case: BSP-1P, x: 215.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 43.1831739 }
  - name: BSP-1P on the weather bottom at 0.75 L
    inputs: { load_case: BSP-1P, x: 241.5, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 49.8200066 }
  - name: BSP-1P on the weather bottom at 0.83 L
    inputs: { load_case: BSP-1P, x: 267.26, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 51.0385427 }
  - name: BSP-1P on the weather bottom at 0.87 L
    inputs: { load_case: BSP-1P, x: 280.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 47.0463 }
  - name: BSP-1P on the weather bottom at 0.96 L
    inputs: { load_case: BSP-1P, x: 309.12, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 30.7680659 }
  - name: BSP-1S on the lee bottom at 0.02 L
    inputs: { load_case: BSP-1S, x: 6.44, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -8.16155113 }
  - name: BSP-1S on the lee bottom at 0.07 L
    inputs: { load_case: BSP-1S, x: 22.54, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -9.82610955 }
  - name: BSP-1S on the lee bottom at 0.17 L
    inputs: { load_case: BSP-1S, x: 54.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -6.95731017 }
  - name: BSP-1S on the lee bottom at 0.27 L
    inputs: { load_case: BSP-1S, x: 86.94, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -8.4010899 }
  - name: BSP-1S on the lee bottom at 0.37 L
    inputs: { load_case: BSP-1S, x: 119.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -13.3225471 }
  - name: BSP-1S on the lee bottom at 0.45 L
    inputs: { load_case: BSP-1S, x: 144.9, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -14.8910288 }
  - name: BSP-1S on the lee bottom at 0.55 L
    inputs: { load_case: BSP-1S, x: 177.1, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -15.9686268 }
  - name: BSP-1S on the lee bottom at 0.67 L
    inputs: { load_case: BSP-1S, x: 215.74, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -18.0065742 }
  - name: BSP-1S on the lee bottom at 0.75 L
    inputs: { load_case: BSP-1S, x: 241.5, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -18.1546629 }
  - name: BSP-1S on the lee bottom at 0.83 L
    inputs: { load_case: BSP-1S, x: 267.26, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -18.506258 }
  - name: BSP-1S on the lee bottom at 0.87 L
    inputs: { load_case: BSP-1S, x: 280.14, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -19.1621854 }
  - name: BSP-1S on the lee bottom at 0.96 L
    inputs: { load_case: BSP-1S, x: 309.12, y: 15, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: -17.5519618 }
  - name: above the waterline the crest falls away
    inputs: { z: 25 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 13.0832912 }
  - name: the starboard side has its own waterline pressure
    inputs: { load_case: BSP-1S, y: -28.5, z: 25 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: 107.166351 }
  - name: the same in a roll case
    inputs: { load_case: BSR-2P, y: -28.5, z: 25 }
    outcome: computed
    values: { f_sign: -1, f_side: 1, P_W: 52.5398879 }
  - name: no pressure above a trough
    inputs: { load_case: BSP-2P, z: 23 }
    outcome: computed
    values: { f_sign: -1, f_side: 1, P_W: 0 }
  - name: no pressure above the crest
    inputs: { z: 28.4 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 0 }
  - name: a trough cannot suck
    inputs: { load_case: BSP-2P, z: 20 }
    outcome: computed
    values: { f_sign: -1, f_side: 1, P_W: -14.07735 }
  - name: the centreline counts as port
    inputs: { load_case: BSP-1P, y: 0, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 0.770780918 }
  - name: just to starboard of it
    inputs: { load_case: BSP-1P, y: -0.5, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 0.229882028 }
  - name: and for waves from starboard
    inputs: { load_case: BSP-1S, y: 0, z: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: -1, P_W: 0.770780918 }
  - name: aft of the rule length
    inputs: { x: -3, B_x: 20, y: 12 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 8.11207528 }
  - name: at a stem with no breadth
    inputs: { x: 325, B_x: 0, y: 0 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: -19.9987531 }
  - name: above that stem
    inputs: { x: 325, B_x: 0, y: 1, z: 22, load_case: BSP-1P }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 110.740159 }
  - name: a narrow waterline
    inputs: { x: 321, B_x: 0.5, y: 0.2 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 7.65124179 }
  - name: over all load cases the greatest pressure governs
    inputs: { load_case: ~, z: 21.4 }
    outcome: computed
    values: { f_sign: 1, f_side: 1, P_W: 143.365251 }
    governs: BSP-1P
  - name: the waterline cannot be broader than the ship
    inputs: { B_x: 58 }
    outcome: out-of-range
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
