date: 2022-07-01
inputs: { T_SC: 16, T_BAL: 9.6, tank: lng-fuel, in_hold_region: true, ran_GF1: true, ran_GF2: true, ran_GF3: true, ran_GF3_IGF: true, ran_GF4: true, ran_GF5: true, ran_GB1: true, ran_GB2: true, ran_GB3: true, ran_A1: true, ran_GT1: true }
cases:
  - { name: before the amendment, date: 2022-06-30, outcome: not-applicable }
  - { name: all were analysed, outcome: pass }
  - { name: another tank, inputs: { tank: ballast }, outcome: not-applicable }
  - { name: one is not stated, inputs: { ran_A1: ~ }, outcome: incomplete }
  - { name: GF1 is left out, inputs: { ran_GF1: false }, outcome: fail, values: { T: 16 }, governs: "GF1" }
  - { name: GF2 is left out, inputs: { ran_GF2: false }, outcome: fail, values: { T: 16 }, governs: "GF2" }
  - { name: GF3 is left out, inputs: { ran_GF3: false }, outcome: fail, values: { T: 16 }, governs: "GF3" }
  - { name: GF3-IGF is left out, inputs: { ran_GF3_IGF: false }, outcome: fail, values: { T: 16 }, governs: "GF3-IGF" }
  - { name: GF4 is left out, inputs: { ran_GF4: false }, outcome: fail, values: { T: 16 }, governs: "GF4" }
  - { name: GF5 is left out, inputs: { ran_GF5: false }, outcome: fail, values: { T: 14.4 }, governs: "GF5" }
  - { name: GB1 is left out, inputs: { ran_GB1: false }, outcome: fail, values: { T: 9.6 }, governs: "GB1" }
  - { name: GB2 is left out, inputs: { ran_GB2: false }, outcome: fail, values: { T: 9.6 }, governs: "GB2" }
  - { name: GB3 is left out, inputs: { ran_GB3: false }, outcome: fail, values: { T: 9.6 }, governs: "GB3" }
  - { name: A1 is left out, inputs: { ran_A1: false }, outcome: fail, values: { T: 16 }, governs: "A1" }
  - { name: GT1 is left out, inputs: { ran_GT1: false }, outcome: fail, values: { T: 9.6 }, governs: "GT1" }
