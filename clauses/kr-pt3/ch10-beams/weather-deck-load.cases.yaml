# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 180, C_b: 0.7, line: I, y_d: 2 }
cases:
  - { name: line I, inputs: { line: I }, outcome: computed, values: { h_min: 20.777079, h_w: 58.803894 } }
  - { name: line II, inputs: { line: II }, outcome: computed, values: { h_min: 20.777079, h_w: 38.241638 } }
  - { name: line III, inputs: { line: III }, outcome: computed, values: { h_min: 17.895586, h_w: 17.895586 } }
  - { name: line IV, inputs: { line: IV }, outcome: computed, values: { h_min: 19.72212, h_w: 30.480757 } }
  - { name: a low deck amidships, inputs: { line: III, y_d: 1 }, outcome: computed, values: { h_min: 17.895586, h_w: 19.976871 } }
  - { name: a high deck takes the least load, inputs: { y_d: 14 }, outcome: computed, values: { h_min: 20.777079, h_w: 20.777079 } }
  - { name: a short fine ship, inputs: { L: 120, C_b: 0.55 }, outcome: computed, values: { h_min: 17.862615, h_w: 47.735157 } }
  - { name: a long full ship, inputs: { L: 320, C_b: 0.85 }, outcome: computed, values: { h_min: 22.924485, h_w: 62.514886 } }
