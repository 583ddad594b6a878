# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
cases:
  - { name: mild steel, inputs: { grade: B }, outcome: computed, values: { K: 1, R_eH: 235, sigma_y: 235 } }
  - { name: a 32 steel, inputs: { grade: AH32 }, outcome: computed, values: { K: 0.78, R_eH: 315, sigma_y: 315 } }
  - { name: a 36 steel, inputs: { grade: FH36 }, outcome: computed, values: { K: 0.72, R_eH: 355, sigma_y: 355 } }
  - { name: a 40 steel, inputs: { grade: EH40 }, outcome: computed, values: { K: 0.68, R_eH: 390, sigma_y: 390 } }
  - { name: no grade is assumed, outcome: incomplete }
