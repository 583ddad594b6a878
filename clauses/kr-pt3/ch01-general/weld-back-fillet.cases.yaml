# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { weld_off: partial, bevel: single, t: 16, leg_off: 6 }
cases:
  - { name: 6 mm, inputs: { t: 6 }, outcome: pass, values: { leg_req: 3 } }
  - { name: 6.5 mm, inputs: { t: 6.5 }, outcome: pass, values: { leg_req: 4 } }
  - { name: 11 mm, inputs: { t: 11 }, outcome: pass, values: { leg_req: 4 } }
  - { name: 11.5 mm, inputs: { t: 11.5 }, outcome: pass, values: { leg_req: 5 } }
  - { name: 14 mm, inputs: { t: 14 }, outcome: pass, values: { leg_req: 5 } }
  - { name: 14.5 mm, inputs: { t: 14.5 }, outcome: pass, values: { leg_req: 6 } }
  - { name: 17 mm, inputs: { t: 17 }, outcome: pass, values: { leg_req: 6 } }
  - { name: 17.5 mm, inputs: { t: 17.5 }, outcome: fail, values: { leg_req: 7 } }
  - { name: 25 mm, inputs: { t: 25 }, outcome: fail, values: { leg_req: 7 } }
  - { name: 25.5 mm, inputs: { t: 25.5 }, outcome: fail, values: { leg_req: 8 } }
  - { name: 40 mm, inputs: { t: 40 }, outcome: fail, values: { leg_req: 8 } }
  - { name: past the table, inputs: { t: 40.5 }, outcome: out-of-range }
  - { name: a double bevel has no back fillet, inputs: { bevel: double }, outcome: not-applicable }
  - { name: nor has a full weld, inputs: { weld_off: full, bevel: ~ }, outcome: not-applicable }
  - { name: before 2019, date: 2019-06-30, outcome: pass }
  - { name: deleted, date: 2019-07-01, outcome: not-applicable }
  - { name: still deleted, date: 2021-06-30, outcome: not-applicable }
