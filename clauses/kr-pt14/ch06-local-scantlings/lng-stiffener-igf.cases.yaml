date: 2022-07-01
inputs: { P_IGF: 220, s: 800, l_bdg: 3, f_bdg: 12, R_eH: 355, sigma_hg: -120, Z_off: 500, direction: longitudinal }
cases:
  - { name: before the amendment, date: 2022-06-30, outcome: not-applicable }
  - { name: a ballast tank, inputs: { tank: ballast }, outcome: not-applicable }
  - { name: compression, outcome: fail, values: { Z_req: 561.702128 } }
  - { name: tension, inputs: { sigma_hg: 120 }, outcome: pass, values: { Z_req: 413.14554 } }
  - { name: slight compression, inputs: { sigma_hg: -20 }, outcome: pass, values: { Z_req: 413.14554 } }
  - { name: transverse, inputs: { direction: transverse }, outcome: pass, values: { Z_req: 413.14554, beta_s: 0.9, C_s_max: 0.9 } }
  - { name: the product is capped, inputs: { chi: 1.15, sigma_hg: 50 }, outcome: pass, values: { Z_req: 371.830986 }, warnings: 1 }
  - { name: a factor just above one, inputs: { chi: 1.05, sigma_hg: 50 }, outcome: pass, warnings: 1 }
  - { name: no strength left, inputs: { sigma_hg: -360 }, outcome: out-of-range }
