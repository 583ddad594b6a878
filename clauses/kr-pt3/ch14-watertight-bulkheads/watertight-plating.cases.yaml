# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { role: bulkhead, D: 14, z_ib: 1.6, z_low: 4, z_min: 4, K: 1, S: 0.8, t_off: 10 }
cases:
  - { name: a bulkhead passes, outcome: pass, values: { t_req: 9.5954308 }, unchecked: 0 }
  - { name: its lowest strake fails, inputs: { z_low: 2.2, z_min: 2.2 }, outcome: fail, values: { t_req: 11.293889 }, unchecked: 1 }
  - { name: a higher damage waterline, inputs: { z_dam: 15 }, outcome: pass, values: { t_req: 9.9905595 } }
  - { name: near the deck, inputs: { z_low: 13, K: 0.72 }, outcome: pass, values: { t_req: 6.22 } }
  - { name: a tight stringer, inputs: { role: stringer, z_low: 13 }, outcome: pass, values: { t_req: 7.2204068 } }
  - { name: on a single bottom, inputs: { z_ib: 0, z_min: 0.9 }, outcome: fail, values: { t_req: 10.595431 } }
  - { name: above its lowest strake, inputs: { z_ib: 0, z_min: 1 }, outcome: pass, values: { t_req: 9.5954308 } }
  - { name: a swash bulkhead, inputs: { tight: false }, outcome: not-applicable }
  - { name: a cambered deck makes it fail, inputs: { camber: 0.5, t_off: 9.7 }, outcome: fail, values: { t_req: 9.7953481 } }
