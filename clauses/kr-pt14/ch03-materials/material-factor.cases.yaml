date: 2022-07-01
cases:
  - { name: mild steel, inputs: { grade: A }, outcome: computed, values: { R_eH: 235, k: 1 } }
  - { name: YP32, inputs: { grade: DH32 }, outcome: computed, values: { R_eH: 315, k: 0.78 } }
  - { name: YP36, inputs: { grade: AH36 }, outcome: computed, values: { R_eH: 355, k: 0.72 } }
  - { name: YP40, inputs: { grade: EH40 }, outcome: computed, values: { R_eH: 390, k: 0.68 } }
  - { name: YP40 with a fatigue assessment, inputs: { grade: EH40, fatigue_assessed: true }, outcome: computed, values: { k: 0.66 } }
  - { name: YP47, inputs: { grade: EH47 }, outcome: computed, values: { R_eH: 460, k: 0.62 } }
  - { name: no grade, outcome: incomplete }
