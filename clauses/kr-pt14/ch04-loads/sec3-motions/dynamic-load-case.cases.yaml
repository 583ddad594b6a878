date: 2022-07-01
inputs: { load_case: BSP-1S }
cases:
  - { name: no BSP in ballast, inputs: { load_set: WB-1 }, outcome: computed, values: { counted: "false" } }
  - { name: BSP at full load, inputs: { load_set: FTK-1 }, outcome: computed, values: { counted: "true" } }
