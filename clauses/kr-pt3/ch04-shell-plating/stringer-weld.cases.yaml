# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { t: 18, edge: bevelled, t_1: 6, theta: 45, leg_off: 6 }
cases:
  - { name: a bevelled joint at its limit, outcome: pass, values: { t_1_max: 6 } }
  - { name: a deep root face, inputs: { t_1: 6.1 }, outcome: fail }
  - { name: a bevel of 39°, inputs: { theta: 39 }, outcome: fail }
  - { name: a bevel of 40°, inputs: { theta: 40 }, outcome: pass }
  - { name: a bevel of 50°, inputs: { theta: 50 }, outcome: pass }
  - { name: a bevel of 51°, inputs: { theta: 51 }, outcome: fail }
  - { name: a square edge of 5 mm, inputs: { t: 5, edge: square }, outcome: pass, values: { leg_req: 3 } }
  - { name: a square edge of 6 mm, inputs: { t: 6, edge: square }, outcome: pass, values: { leg_req: 4 } }
  - { name: a square edge of 8 mm, inputs: { t: 8, edge: square }, outcome: pass, values: { leg_req: 5 } }
  - { name: a square edge of 11 mm, inputs: { t: 11, edge: square }, outcome: pass, values: { leg_req: 6 } }
  - { name: a square edge of 12.5 mm, inputs: { t: 12.5, edge: square }, outcome: fail, values: { leg_req: 7 } }
  - { name: just thin enough to be square, inputs: { t: 12.5, edge: square, leg_off: 7 }, outcome: pass }
  - { name: too thick to be square, inputs: { t: 13, edge: square, leg_off: ~ }, outcome: fail }
  - { name: 19 m along a ship of 100 m, inputs: { L: 100, X: 19 }, outcome: not-applicable }
  - { name: 20 m along a ship of 100 m, inputs: { L: 100, X: 20 }, outcome: pass }
  - { name: 80 m along a ship of 100 m, inputs: { L: 100, X: 80 }, outcome: pass }
  - { name: 81 m along a ship of 100 m, inputs: { L: 100, X: 81 }, outcome: not-applicable }
