# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { hogging: greatest, I_y: 1120, I_z: 3400, z_n: 13.8, M_sw_hog: 7500000, M_sw_sag: -400000, y_flange: 25.1, z_flange: 9, M_v1: -480000, M_v2: 440000, M_h1: -1100000, c_P: 0.6, K_a: 1.28, K_b: 1.34, P_sea_s: 54, P_sea_1: -30, P_sea_2: 33, P_in_s: 150, P_in_1: 3, P_in_2: -1 }
cases:
  - { name: a side longitudinal, outcome: computed, values: { d_HS: 78.4117849, sigma_mean: 41.7090857, sigma_peak: 120.120871 } }
  - { name: with the least hogging, inputs: { hogging: least }, outcome: computed, values: { d_HS: 78.4117849, sigma_mean: 78.9708, sigma_peak: 157.382585 } }
  - { name: a dry inner member, inputs: { P_sea_s: ~, P_sea_1: ~, P_sea_2: ~, P_in_s: ~, P_in_1: ~, P_in_2: ~, liquid: false }, outcome: computed, values: { d_HS: 24.5437849, sigma_mean: -35.0729143, sigma_peak: -10.5291294 } }
  - { name: between a tank and its mirror image, inputs: { on_centreline: true, y_flange: 0.2, P_cl_s: 0, P_cl_1: 14, P_cl_2: -14 }, outcome: computed, values: { d_HS: 27.463879, sigma_mean: -35.0729143, sigma_peak: -7.60903529 } }
  - { name: between two dry spaces there, inputs: { on_centreline: true, y_flange: 0.2, liquid: false }, outcome: computed, values: { d_HS: 4.95187899, sigma_mean: -35.0729143, sigma_peak: -30.1210353 } }
  - { name: with no inertia about the vertical, inputs: { I_z: ~ }, outcome: incomplete }
