# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { L: 200, B: 32, D: 18, T_SC: 12, T_BAL: 6.6, b_drawn: 32 }
cases:
  - { name: a usual ship, outcome: computed, values: { f_B_drawn: 1, f_BAL: 0.55 } }
  - { name: a deep ballast draught, inputs: { T_BAL: 9.6 }, outcome: computed }
  - { name: a deeper one, inputs: { T_BAL: 9.7 }, outcome: computed, warnings: 1 }
  - { name: drawn a little broad, inputs: { b_drawn: 32.15 }, outcome: computed }
  - { name: drawn too broad, inputs: { b_drawn: 32.17 }, outcome: computed, warnings: 1 }
  - { name: a short freeboard length, inputs: { L_LL: 180 }, outcome: computed }
  - { name: a shorter one, inputs: { L_LL: 179 }, outcome: computed, warnings: 1 }
  - { name: a fine bow, inputs: { A_DK: 385, z_f: 18 }, outcome: computed }
  - { name: too small a deck, inputs: { A_DK: 383 }, outcome: computed, warnings: 1 }
  - { name: too high a bow, inputs: { z_f: 18.1 }, outcome: computed, warnings: 1 }
