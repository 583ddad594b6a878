date: 2022-07-01
inputs: { b: 840 }
cases:
  - { name: a long panel, inputs: { a: 3200 }, outcome: computed, values: { alpha_p: 1 } }
  - { name: a square panel, inputs: { a: 840 }, outcome: computed, values: { alpha_p: 0.723809524 } }
  - { name: a length in metres, inputs: { a: 3.2 }, outcome: out-of-range }
