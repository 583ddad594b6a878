# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { L: 350, tight: true, tank: ballast, ballast_fill: full, loaded_side: stiffener, rho: 1.025, x_aft: 160, x_fwd: 189, y_stbd: 23, y_port: 25.5, z_top: 24, x: 172, y: 25.5, z: 8, y_G: 24.2, z_G: 14, R_fat: 19, phi_fat: 1.3, theta_fat: 3.4, a_surge: 0.13, a_sway: 0.35, a_heave: 0.6, a_roll: 0.025, a_pitch: 0.02, C_XS: -0.11, C_XP: 0.3, C_XG: -0.006, C_YS: -0.66, C_YR: 0.16, C_YG: 0.15, C_ZH: -0.03 }
cases:
  - { name: a side tank, outcome: computed, values: { P_tank_1: 0.465044715, P_tank_2: 1.12913857, P_tank_s: 160.884 } }
  - { name: "reversed, and beyond the plate", inputs: { loaded_side: plate, C_XP: -0.3, C_YS: 0.66 }, outcome: computed, values: { P_tank_1: -3.26196143, P_tank_2: 1.88876971, P_tank_s: -160.884 } }
  - { name: a fuel tank is full whatever the ballast, inputs: { tank: fuel-oil, ballast_fill: empty, other_fill: near-full }, outcome: computed, values: { P_tank_1: 0.465044715, P_tank_2: 1.12913857, P_tank_s: 160.884 } }
  - { name: an empty ballast tank, inputs: { ballast_fill: empty }, outcome: not-applicable }
  - { name: a dry space, inputs: { liquid: false }, outcome: not-applicable }
  - { name: a girder within the tank, inputs: { tight: false }, outcome: not-applicable }
  - { name: or it is empty, inputs: { tank: fuel-oil, other_fill: far-full }, outcome: not-applicable }
  - { name: a fuel tank beyond the plate is full, inputs: { tank: fuel-oil, loaded_side: plate, other_fill: far-full }, outcome: computed, values: { P_tank_s: -160.884 } }
  - { name: or that one is empty, inputs: { tank: fuel-oil, loaded_side: plate, other_fill: near-full }, outcome: not-applicable }
  - { name: both are empty, inputs: { tank: fuel-oil, other_fill: none-full }, outcome: not-applicable }
  - { name: the one beyond as well, inputs: { tank: fuel-oil, loaded_side: plate, other_fill: none-full }, outcome: not-applicable }
