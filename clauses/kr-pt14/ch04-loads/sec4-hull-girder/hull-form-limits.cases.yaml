date: 2022-07-01
inputs: { L: 350, B: 50, D: 30, T_SC: 16, C_B: 0.7 }
cases:
  - { name: a usual hull, outcome: computed, values: { r_LB: 7, r_BT: 3.125, r_BD: 1.66666667 } }
  - { name: at the lower limits, inputs: { L: 250, T_SC: 25, C_B: 0.55 }, outcome: computed }
  - { name: at the upper limits, inputs: { L: 432, B: 48, T_SC: 8, D: 19.5, C_B: 0.9 }, outcome: computed }
  - { name: too beamy, inputs: { L: 245 }, outcome: out-of-range }
  - { name: too slender, inputs: { L: 455 }, outcome: out-of-range }
  - { name: too deep a draught, inputs: { T_SC: 26 }, outcome: out-of-range }
  - { name: too shallow a draught, inputs: { T_SC: 8 }, outcome: out-of-range }
  - { name: too little depth, inputs: { D: 20 }, outcome: out-of-range }
  - { name: too fine, inputs: { C_B: 0.545 }, outcome: out-of-range }
  - { name: too full, inputs: { C_B: 0.91 }, outcome: out-of-range }
