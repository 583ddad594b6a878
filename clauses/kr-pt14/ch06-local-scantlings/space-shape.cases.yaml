# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { liquid: false, given_as: container-hold, z_floor: 2, z_roof: 19, y_mid: 0, b_space: 28, b_shell: 32, z_tank_top: 2 }
cases:
  - { name: a hold, outcome: computed, values: { outline: hold }, unchecked: 0 }
  - { name: that is called void, inputs: { given_as: void }, outcome: computed, warnings: 1 }
  - { name: an engine room, inputs: { given_as: machinery, region: machinery }, outcome: computed }
  - { name: a passage, inputs: { given_as: dry, z_floor: 14, z_roof: 17, y_mid: 15, b_space: 2 }, outcome: computed, values: { outline: other } }
  - { name: a void double bottom, inputs: { given_as: void, z_floor: 0, z_roof: 2 }, outcome: computed, values: { outline: other }, unchecked: 0 }
  - { name: a pipe tunnel, inputs: { given_as: pipe-tunnel, z_floor: 0, z_roof: 2, b_space: 2.5 }, outcome: computed, values: { outline: duct } }
  - { name: that is called dry, inputs: { given_as: dry, z_floor: 0, z_roof: 2, b_space: 2.5 }, outcome: computed, warnings: 1 }
  - { name: a tank, inputs: { liquid: true, given_as: ~ }, outcome: not-applicable }
  - { name: a hold that is open to the side, inputs: { b_space: 31.955 }, outcome: computed, unchecked: 1 }
  - { name: one that stops short of it, inputs: { b_space: 31.945 }, outcome: computed, unchecked: 0 }
  - { name: a hold that reaches below the inner bottom, inputs: { z_floor: 1.945 }, outcome: computed, values: { outline: other }, unchecked: 1 }
  - { name: one that is level with it, inputs: { z_floor: 1.955 }, outcome: computed, values: { outline: hold }, unchecked: 0 }
  - { name: a single bottom, inputs: { z_floor: 0, z_tank_top: ~ }, outcome: computed, values: { z_tank_top: 0, outline: hold } }
