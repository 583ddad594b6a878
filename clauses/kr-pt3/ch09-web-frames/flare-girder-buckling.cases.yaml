# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 200, C_b: 0.6, X: 190, sigma_y: 315, S_G: 2.6, l_G: 3.5, theta_G: 10, P: 400, t_w_off: 13, l: 4, h_0: 700, b_1: 1000, h_1: 1400, S_w: 650, a_G: 650, d_e: 1000, A_f: 30 }
cases:
  - { name: an end panel 250 mm long, inputs: { a_G: 250 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 177.74186, sigma_b: 73.50304, sigma_bc: 249.02439 } }
  - { name: an end panel 350 mm long, inputs: { a_G: 350 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 176.69078, sigma_b: 73.50304, sigma_bc: 249.02439 } }
  - { name: an end panel 450 mm long, inputs: { a_G: 450 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 173.48748, sigma_b: 73.50304, sigma_bc: 249.02439 } }
  - { name: an end panel 550 mm long, inputs: { a_G: 550 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 169.86977, sigma_b: 73.50304, sigma_bc: 243.0266 } }
  - { name: an end panel 650 mm long, inputs: { a_G: 650 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 166.34166, sigma_b: 73.50304, sigma_bc: 230.77581 } }
  - { name: an end panel 750 mm long, inputs: { a_G: 750 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 162.317, sigma_b: 73.50304, sigma_bc: 220.74912 } }
  - { name: an end panel 850 mm long, inputs: { a_G: 850 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 157.8742, sigma_b: 73.50304, sigma_bc: 214.78388 } }
  - { name: an end panel 950 mm long, inputs: { a_G: 950 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 154.08613, sigma_b: 73.50304, sigma_bc: 213.49906 } }
  - { name: an end panel 1100 mm long, inputs: { a_G: 1100 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 150.81799, sigma_b: 73.50304, sigma_bc: 213.49906 } }
  - { name: an end panel 1300 mm long, inputs: { a_G: 1300 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 146.67834, sigma_b: 73.50304, sigma_bc: 213.49906 } }
  - { name: an end panel 1500 mm long, inputs: { a_G: 1500 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 81.234129, tau_c: 144.16498, sigma_b: 73.50304, sigma_bc: 213.49906 } }
  - { name: far stiffeners buckle in compression, inputs: { S_w: 2000 }, outcome: fail, values: { sigma_a: 40.617064, sigma_ac: 31.3326, tau: 81.234129, tau_c: 166.34166, sigma_b: 73.50304, sigma_bc: 230.77581 } }
  - { name: a thin end buckles in shear, inputs: { t_e: 7, a_G: 1500 }, outcome: fail, values: { sigma_a: 40.617064, sigma_ac: 86.008047, tau: 150.86338, tau_c: 63.5922, sigma_b: 101.06668, sigma_bc: 70.85988 } }
  - { name: a thick end does not help the span, inputs: { t_e: 18 }, outcome: pass, values: { sigma_a: 40.617064, sigma_ac: 231.37591, tau: 58.669093, tau_c: 173.76811, sigma_b: 59.891366, sigma_bc: 271.06825 } }
  - { name: a shallow end with no flange buckles in bending, inputs: { A_f: 0, d_e: 600, t_w_off: 12 }, outcome: fail, values: { sigma_a: 44.00182, sigma_ac: 216.85784, tau: 146.67273, tau_c: 168.87518, sigma_b: 374.32104, sigma_bc: 272.11585 } }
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
