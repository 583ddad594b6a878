date: 2022-07-01
inputs: { tank: ballast, other_side: container-hold, element: transverse-bulkhead }
cases:
  - { name: WB-1, inputs: { load_set: WB-1 }, outcome: computed, values: { criteria: AC-SD, chi: 1, considered: "true" } }
  - { name: WB-3, inputs: { load_set: WB-3 }, outcome: computed, values: { criteria: AC-S, chi: 1, considered: "true" } }
  - { name: WB-4, inputs: { load_set: WB-4 }, outcome: computed, values: { criteria: AC-T, chi: 1, considered: "true" } }
  - { name: collision, inputs: { load_set: COL }, outcome: computed, values: { criteria: AC-A, chi: 1, considered: "false" } }
  - { name: a flooded hold, inputs: { load_set: FD-1 }, outcome: computed, values: { chi: 1.15, considered: "true" } }
  - { name: the collision bulkhead, inputs: { load_set: FD-1, element: collision-bulkhead }, outcome: computed, values: { chi: 0.95 } }
  - { name: another tank beyond, inputs: { load_set: FD-1, other_side: oil }, outcome: computed, values: { considered: "false" } }
