date: 2022-07-01
inputs: { L: 350, l_tk: 24, h_max: 20, rho_slh: 0.5 }
cases:
  - { name: the old coefficient, date: 2022-06-30, inputs: { h_fill: 9 }, outcome: computed, values: { f_slh: 0.875, P_slh: 13.03749 } }
  - { name: filled to 1 m, inputs: { h_fill: 1 }, outcome: computed, values: { f_slh: 0.6194625, P_slh: 9.22998417, f_alt: 0.69 }, warnings: 1 }
  - { name: filled to 4 m, inputs: { h_fill: 4 }, outcome: computed, values: { f_slh: 1.4570125, P_slh: 21.7094696, f_alt: 1.69 }, warnings: 1 }
  - { name: filled to 6 m, inputs: { h_fill: 6 }, outcome: computed, values: { f_slh: 1.6751, P_slh: 24.9589709, f_alt: 2 }, warnings: 1 }
  - { name: filled to 15 m, inputs: { h_fill: 15 }, outcome: computed, values: { f_slh: 1.442, P_slh: 21.4857835, f_alt: 0.733571429 }, warnings: 1 }
  - { name: overfilled, inputs: { h_fill: 21 }, outcome: out-of-range }
  - { name: a small tank, inputs: { tank: other, volume: 50 }, outcome: not-applicable }
