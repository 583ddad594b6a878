# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: the factors of BSR-1P
    inputs: { load_case: BSR-1P }
    outcome: computed
    values: { C_WV: -0.1, C_QW: 0.1, C_WH: 0.4, C_XS: 0, C_XP: 0.4, C_XG: -0.3, C_YS: 0.5, C_YR: 1, C_YG: -1, C_ZH: -0.25, C_ZR: 1, C_ZP: 0.4 }
  - name: the factors of BSR-2P
    inputs: { load_case: BSR-2P }
    outcome: computed
    values: { C_WV: 0.1, C_QW: -0.1, C_WH: -0.4, C_XS: 0, C_XP: -0.4, C_XG: 0.3, C_YS: -0.5, C_YR: -1, C_YG: 1, C_ZH: 0.25, C_ZR: -1, C_ZP: -0.4 }
  - name: the factors of BSR-1S
    inputs: { load_case: BSR-1S }
    outcome: computed
    values: { C_WV: -0.1, C_QW: 0.1, C_WH: -0.4, C_XS: 0, C_XP: 0.4, C_XG: -0.3, C_YS: -0.5, C_YR: -1, C_YG: 1, C_ZH: -0.25, C_ZR: 1, C_ZP: 0.4 }
  - name: the factors of BSR-2S
    inputs: { load_case: BSR-2S }
    outcome: computed
    values: { C_WV: 0.1, C_QW: -0.1, C_WH: 0.4, C_XS: 0, C_XP: -0.4, C_XG: 0.3, C_YS: 0.5, C_YR: 1, C_YG: -1, C_ZH: 0.25, C_ZR: -1, C_ZP: -0.4 }
  - name: the factors of BSP-1P
    inputs: { load_case: BSP-1P }
    outcome: computed
    values: { C_WV: -0.4, C_QW: 0.3, C_WH: 0.4, C_XS: -0.15, C_XP: 0.45, C_XG: -0.25, C_YS: 0.4, C_YR: 1, C_YG: -0.9, C_ZH: 0.5, C_ZR: 1, C_ZP: 0.45 }
  - name: the factors of BSP-2P
    inputs: { load_case: BSP-2P }
    outcome: computed
    values: { C_WV: 0.4, C_QW: -0.3, C_WH: -0.4, C_XS: 0.15, C_XP: -0.45, C_XG: 0.25, C_YS: -0.4, C_YR: -1, C_YG: 0.9, C_ZH: -0.5, C_ZR: -1, C_ZP: -0.45 }
  - name: the factors of BSP-1S
    inputs: { load_case: BSP-1S }
    outcome: computed
    values: { C_WV: -0.4, C_QW: 0.3, C_WH: -0.4, C_XS: -0.15, C_XP: 0.45, C_XG: -0.25, C_YS: -0.4, C_YR: -1, C_YG: 0.9, C_ZH: 0.5, C_ZR: -1, C_ZP: 0.45 }
  - name: the factors of BSP-2S
    inputs: { load_case: BSP-2S }
    outcome: computed
    values: { C_WV: 0.4, C_QW: -0.3, C_WH: 0.4, C_XS: 0.15, C_XP: -0.45, C_XG: 0.25, C_YS: 0.4, C_YR: 1, C_YG: -0.9, C_ZH: -0.5, C_ZR: 1, C_ZP: -0.45 }
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
