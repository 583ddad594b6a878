date: 2022-07-01
inputs: { tank: ballast, other_side: container-hold }
cases:
  - { name: ballast against a hold, outcome: computed, values: { t_c_table: 2 } }
  - { name: oil against ballast, inputs: { tank: fuel-oil, other_side: ballast }, outcome: computed, values: { t_c_table: 2, t_c1: 0.5 } }
  - { name: LNG against a cofferdam, inputs: { tank: lng-fuel, other_side: void }, outcome: computed, values: { t_c_table: 1 } }
  - { name: clad towards the tank, inputs: { material: clad-to-tank }, outcome: computed, values: { t_c_table: 1 } }
  - { name: clad towards the hold, inputs: { material: clad-to-beyond }, outcome: computed, values: { t_c_table: 1.5 } }
  - { name: stainless keeps only the reserve, inputs: { material: stainless }, outcome: computed, values: { t_c_table: 0.5 } }
