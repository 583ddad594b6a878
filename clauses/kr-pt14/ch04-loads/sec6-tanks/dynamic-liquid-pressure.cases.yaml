date: 2022-07-01
inputs: { tank: lng-fuel, rho_L: 0.45, f_beta: 1, a_X: 0.5, a_Y: -2, a_Z: 1.5, x_0: 160, y_0: -20, z_0: 24, x: 150, y: 10, z: 23.8 }
cases:
  - { name: no ullage factors before 2022, date: 2022-06-30, outcome: computed, values: { P_ld: 66.9325 } }
  - { name: LNG, outcome: computed, values: { P_ld: 21.8 } }
  - { name: ballast, inputs: { tank: ballast }, outcome: computed, values: { P_ld: 66.9325 } }
  - { name: methanol before 2025, date: 2025-06-30, inputs: { tank: methanol-fuel }, outcome: computed, values: { P_ld: 66.9325 } }
  - { name: methanol, date: 2025-07-01, inputs: { tank: methanol-fuel }, outcome: computed, values: { P_ld: 34.88 } }
  - { name: fatigue near the top, inputs: { assessment: fatigue, l_fs: 24, b_top: 40, phi: 1.5, theta: 3 }, outcome: computed, values: { P_ld: 18.4557186 } }
  - { name: fatigue further down, inputs: { z: 4, assessment: fatigue, l_fs: 24, b_top: 40, phi: 1.5, theta: 3 }, outcome: computed, values: { P_ld: 43.7 } }
  - { name: a static set, inputs: { load_set: COL, a_X: ~, a_Y: ~, a_Z: ~, f_beta: ~ }, outcome: not-applicable }
