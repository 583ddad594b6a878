# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 150, space: hopper, t_off: 10 }
cases:
  - { name: a ship of 89.5 m, inputs: { L: 89.5 }, outcome: out-of-range }
  - { name: a ship of 90 m, inputs: { L: 90 }, outcome: pass, values: { t_min: 8 } }
  - { name: a ship of 104.5 m, inputs: { L: 104.5 }, outcome: pass, values: { t_min: 8 } }
  - { name: a ship of 105 m, inputs: { L: 105 }, outcome: pass, values: { t_min: 8.5 } }
  - { name: a ship of 119.5 m, inputs: { L: 119.5 }, outcome: pass, values: { t_min: 8.5 } }
  - { name: a ship of 120 m, inputs: { L: 120 }, outcome: pass, values: { t_min: 9 } }
  - { name: a ship of 134.5 m, inputs: { L: 134.5 }, outcome: pass, values: { t_min: 9 } }
  - { name: a ship of 135 m, inputs: { L: 135 }, outcome: pass, values: { t_min: 9.5 } }
  - { name: a ship of 149.5 m, inputs: { L: 149.5 }, outcome: pass, values: { t_min: 9.5 } }
  - { name: a ship of 150 m, inputs: { L: 150 }, outcome: pass, values: { t_min: 10 } }
  - { name: a ship of 164.5 m, inputs: { L: 164.5 }, outcome: pass, values: { t_min: 10 } }
  - { name: a ship of 165 m, inputs: { L: 165 }, outcome: fail, values: { t_min: 10.5 } }
  - { name: a ship of 179.5 m, inputs: { L: 179.5 }, outcome: fail, values: { t_min: 10.5 } }
  - { name: a ship of 180 m, inputs: { L: 180 }, outcome: fail, values: { t_min: 11 } }
  - { name: a ship of 194.5 m, inputs: { L: 194.5 }, outcome: fail, values: { t_min: 11 } }
  - { name: a ship of 195 m, inputs: { L: 195 }, outcome: fail, values: { t_min: 11.5 } }
  - { name: a ship of 224.5 m, inputs: { L: 224.5 }, outcome: fail, values: { t_min: 11.5 } }
  - { name: a ship of 225 m, inputs: { L: 225 }, outcome: fail, values: { t_min: 12 } }
  - { name: a ship of 274.5 m, inputs: { L: 274.5 }, outcome: fail, values: { t_min: 12 } }
  - { name: a ship of 275 m, inputs: { L: 275 }, outcome: fail, values: { t_min: 12.5 } }
  - { name: a ship of 324.5 m, inputs: { L: 324.5 }, outcome: fail, values: { t_min: 12.5 } }
  - { name: a ship of 325 m, inputs: { L: 325 }, outcome: fail, values: { t_min: 13 } }
  - { name: a ship of 374.5 m, inputs: { L: 374.5 }, outcome: fail, values: { t_min: 13 } }
  - { name: a ship of 375 m, inputs: { L: 375 }, outcome: fail, values: { t_min: 13.5 } }
  - { name: a wing tank at the limit of size, inputs: { space: wing, l_tank: 20, b_tank: 4 }, outcome: not-applicable }
  - { name: a broader hold tank, inputs: { space: hold, l_tank: 12, b_tank: 20.05 }, outcome: pass }
  - { name: another tank, inputs: { space: other }, outcome: not-applicable }
