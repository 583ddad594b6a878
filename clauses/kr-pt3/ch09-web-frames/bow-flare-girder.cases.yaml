# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 200, C_b: 0.6, X: 190, sigma_y: 315, S_G: 2.6, l_G: 3.5, theta_G: 10, P: 400, t_w_off: 13, h_0: 700, Z_G_off: 3500 }
cases:
  - { name: a stringer passes, outcome: pass, values: { t_w_req: 7.258205, Z_G_req: 1711.1819 } }
  - { name: a thin web fails, inputs: { t_w_off: 7 }, outcome: fail, values: { t_w_req: 7.258205, Z_G_req: 1711.1819 } }
  - { name: a light face plate fails, inputs: { Z_G_off: 1700 }, outcome: fail, values: { t_w_req: 7.258205, Z_G_req: 1711.1819 } }
  - { name: at the aft end of the zone, inputs: { X: 160 }, outcome: pass }
  - { name: aft of the zone, inputs: { X: 159 }, outcome: not-applicable }
  - { name: before 2019 the zone is shorter, date: 2019-06-30, inputs: { X: 179 }, outcome: not-applicable, warnings: 1 }
  - { name: and starts at 0.9 L, date: 2019-06-30, inputs: { X: 180 }, outcome: pass, warnings: 1 }
  - { name: below the load line, inputs: { d: 9, D_z: 8.9 }, outcome: not-applicable }
  - { name: the flare test is not yet in force, date: 2020-06-30, inputs: { K_v: 0.2, K_f: 0.2 }, outcome: pass }
  - { name: a ship that only reaches the flare limit, date: 2020-07-01, inputs: { K_v: 0.2, K_f: 0.2 }, outcome: not-applicable }
  - { name: a ship over it, date: 2020-07-01, inputs: { K_v: 0.2, K_f: 0.21 }, outcome: pass }
  - { name: a long full ship goes to Pt 13, inputs: { L: 250, X: 240, C_b: 0.8 }, outcome: not-applicable, warnings: 1 }
  - { name: a shorter one does not, inputs: { L: 249.5, X: 240, C_b: 0.8 }, outcome: pass }
  - { name: nor does a finer one, inputs: { L: 250, X: 240, C_b: 0.79 }, outcome: pass }
