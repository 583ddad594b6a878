date: 2022-07-01
inputs: { L: 350, T_SC: 16 }
cases:
  - { name: at 0.1 L, inputs: { x: 35 }, outcome: computed, values: { M_wh: 1589468.12, M_wh_fat: 368359.238 } }
  - { name: at 0.5 L, inputs: { x: 175 }, outcome: computed, values: { M_wh: 6357872.5, M_wh_fat: 1473436.95 } }
  - { name: at 0.8 L, inputs: { x: 280 }, outcome: computed, values: { M_wh: 3633070, M_wh_fat: 841963.973 } }
  - { name: "in ballast, before the amendment", date: 2022-06-30, inputs: { x: 70, T_LC: 7 }, outcome: computed, values: { M_wh: 1390784.61, M_wh_fat: 265987.557 } }
  - { name: aft of the rule length, inputs: { x: -4 }, outcome: computed, values: { M_wh: 0, M_wh_fat: 0 } }
  - { name: forward of it, inputs: { x: 354 }, outcome: computed, values: { M_wh: 0, M_wh_fat: 0 } }
