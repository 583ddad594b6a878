# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { framing: longitudinal, a: 3200, b: 750, sigma_Y: 235, zone: lower, t_off: 9 }
cases:
  - { name: longitudinal framing, date: 2024-12-26, outcome: pass, values: { t_root: 14.7267461, t_req: 8.56154244 }, warnings: 1 }
  - { name: a thin plate fails, inputs: { t_off: 7 }, outcome: fail, values: { t_root: 14.7267461, t_req: 8.56154244 }, warnings: 1 }
  - { name: a plate thick enough for either reading, inputs: { t_off: 16 }, outcome: pass, values: { t_root: 14.7267461, t_req: 8.56154244 }, warnings: 1 }
  - { name: the upper zone, inputs: { zone: upper }, outcome: pass, values: { t_root: 11.605447, t_req: 5.31694487 }, warnings: 1 }
  - { name: transverse framing, inputs: { framing: transverse, a: ~ }, outcome: pass, values: { t_root: 8.01586097, t_req: 2.53652279 }, warnings: 1 }
  - { name: the aspect ratio where the bracket is 0/0, inputs: { a: 1850, b: 600 }, outcome: pass, values: { t_root: 10.6507717, t_req: 5.59771235 }, warnings: 1 }
  - { name: sides given the wrong way round, inputs: { a: 700 }, outcome: out-of-range }
  - { name: before the amendment, date: 2024-12-25, outcome: not-applicable }
