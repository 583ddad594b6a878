date: 2022-07-01
inputs: { tank: fuel-oil, volume: 900, P_slh: 150, b: 840, alpha_p: 1, R_eH: 315, sigma_slh: 100, t_off: 11 }
cases:
  - { name: longitudinal at 100 N/mm2, date: 2022-06-30, inputs: { stiffening: longitudinal, sigma_slh: 100 }, outcome: pass, values: { t: 10.6374752, t_req: 10.5 } }
  - { name: longitudinal at 20 N/mm2, inputs: { stiffening: longitudinal, sigma_slh: 20 }, outcome: pass, values: { t: 10.2395703, t_req: 10 } }
  - { name: transverse at 100 N/mm2, inputs: { stiffening: transverse, sigma_slh: 100 }, outcome: fail, values: { t: 11.9995226, t_req: 12 } }
  - { name: transverse at 20 N/mm2, inputs: { stiffening: transverse, sigma_slh: 20 }, outcome: pass, values: { t: 10.2395703, t_req: 10 } }
  - { name: other at 100 N/mm2, inputs: { stiffening: other, sigma_slh: 100 }, outcome: pass, values: { t: 10.2395703, t_req: 10 } }
  - { name: no strength left, inputs: { stiffening: transverse, sigma_slh: 290 }, outcome: out-of-range }
  - { name: a small tank, inputs: { volume: 50 }, outcome: not-applicable }
