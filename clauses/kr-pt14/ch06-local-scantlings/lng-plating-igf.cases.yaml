date: 2022-07-01
inputs: { P_IGF: 220, b: 800, alpha_p: 1, R_eH: 355, sigma_hg: -120, t_off: 12, stiffening: longitudinal }
cases:
  - { name: before the amendment, date: 2022-06-30, outcome: not-applicable }
  - { name: a ballast tank, inputs: { tank: ballast }, outcome: not-applicable }
  - { name: longitudinal, inputs: { stiffening: longitudinal }, outcome: pass, values: { beta: 1.05, alpha: 0.5, C_a_max: 0.95, t_req: 10.6013154 } }
  - { name: transverse, inputs: { stiffening: transverse }, outcome: pass, values: { beta: 1.05, alpha: 1, C_a_max: 0.95, t_req: 11.7926886 } }
  - { name: other, inputs: { stiffening: other }, outcome: pass, values: { beta: 1, alpha: 0, C_a_max: 1, t_req: 9.95048474 } }
  - { name: too thin, inputs: { sigma_hg: 10, t_off: 10 }, outcome: fail, values: { C_a: 0.95 } }
  - { name: no strength left, inputs: { stiffening: transverse, sigma_hg: 380 }, outcome: out-of-range }
  - { name: a factor for flooding, inputs: { chi: 1.05 }, outcome: pass, warnings: 1 }
  - { name: 10.45 mm offered for 10.26 mm, inputs: { stiffening: other, P_IGF: 233.9, t_off: 10.45 }, outcome: pass, warnings: 1 }
  - { name: 10.3 mm offered for 10.24 mm, inputs: { stiffening: other, P_IGF: 232.99, t_off: 10.3 }, outcome: pass }
  - { name: 10.5 mm offered for 10.3 mm, inputs: { stiffening: other, P_IGF: 235.73, t_off: 10.5 }, outcome: pass }
  - { name: 10.99 mm offered for 10.8 mm, inputs: { stiffening: other, P_IGF: 259.17, t_off: 10.99 }, outcome: pass, warnings: 1 }
