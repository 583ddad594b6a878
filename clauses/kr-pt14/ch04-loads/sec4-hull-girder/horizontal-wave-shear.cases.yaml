date: 2022-07-01
inputs: { L: 350, T_SC: 16, C_B: 0.7 }
cases:
  - { name: at 0.1 L, inputs: { x: 35 }, outcome: computed, values: { Q_wh: 33401.2175, Q_wh_fat: 7130.49191 } }
  - { name: at 0.4 L, inputs: { x: 140 }, outcome: computed, values: { Q_wh: 62348.9393, Q_wh_fat: 13310.2516 } }
  - { name: at 0.6 L, inputs: { x: 210 }, outcome: computed, values: { Q_wh: 57895.4437, Q_wh_fat: 12359.5193 } }
  - { name: at 0.9 L, inputs: { x: 315 }, outcome: computed, values: { Q_wh: 44534.9567, Q_wh_fat: 9507.32255 } }
  - { name: "in ballast, before the amendment", date: 2022-06-30, inputs: { x: 70, T_LC: 7 }, outcome: computed, values: { Q_wh: 29226.0653, Q_wh_fat: 4575.48665 } }
  - { name: aft of the rule length, inputs: { x: -4 }, outcome: computed, values: { Q_wh: 0, Q_wh_fat: 0 } }
  - { name: forward of it, inputs: { x: 354 }, outcome: computed, values: { Q_wh: 0, Q_wh_fat: 0 } }
