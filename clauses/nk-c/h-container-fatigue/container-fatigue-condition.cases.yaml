# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { B: 45.6, T_SC: 14.5, C_B_LC: 0.64, C_W_LC: 0.8 }
cases:
  - { name: a wide ship, date: 2024-12-26, outcome: computed, values: { T_LC: 11.89, z_G: 17.8125, GM: 4.07236543, K_xx: 17.328 } }
  - { name: before the amendment, date: 2024-12-25, outcome: not-applicable }
  - { name: a narrow ship is barely stable, inputs: { B: 30, T_SC: 15, C_W_LC: 0.76 }, outcome: computed, values: { T_LC: 12.3, z_G: 11.71875, GM: 0.528810976, K_xx: 11.4 } }
  - { name: a narrower one is not, inputs: { B: 30, T_SC: 15, C_W_LC: 0.72 }, outcome: computed, values: { T_LC: 12.3, z_G: 11.71875, GM: -0.0428353659, K_xx: 11.4 }, warnings: 1 }
