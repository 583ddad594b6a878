# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { Z_coil: 800, strutted: true, Z_off: 500 }
cases:
  - { name: with a strut, outcome: pass, values: { Z_req: 480 } }
  - { name: before 2021 it earns less, date: 2021-06-30, outcome: fail, values: { Z_req: 600 } }
  - { name: with no strut, inputs: { strutted: false }, outcome: fail, values: { Z_req: 800 } }
