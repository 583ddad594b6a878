date: 2022-07-01
cases:
  - { name: AC-S on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-S }, outcome: computed, values: { C_psm: 0.7 } }
  - { name: AC-SD on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-SD }, outcome: computed, values: { C_psm: 0.85 } }
  - { name: AC-S on 2022-07-01, inputs: { criteria: AC-S }, outcome: computed, values: { C_psm: 0.7 } }
  - { name: AC-SD on 2022-07-01, inputs: { criteria: AC-SD }, outcome: computed, values: { C_psm: 0.85 } }
  - { name: no row for testing before 2022, date: 2022-06-30, inputs: { criteria: AC-T }, outcome: out-of-range }
  - { name: testing, inputs: { criteria: AC-T }, outcome: computed, values: { C_psm: 0.95 } }
