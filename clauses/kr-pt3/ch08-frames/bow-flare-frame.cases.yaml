# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 190, X: 180, S: 0.7, l_s: 2.8, P: 500, h_0: 300, sigma_y: 315, theta_s: 0, t_w_off: 11, Z_p_off: 600 }
cases:
  - name: a frame square to the shell passes
    outcome: pass
    values: { t_w_req: 6.72, Z_p_req: 544.44444 }
  - name: a leaning frame needs more
    inputs: { theta_s: 30 }
    outcome: fail
    values: { t_w_req: 7.7595876, Z_p_req: 628.67029 }
  - name: a thin web fails
    inputs: { t_w_off: 6.5 }
    outcome: fail
  - name: the pressure comes from the hull form
    inputs: { P: ~, C_b: 0.58, B: 32.2, d: 9.5, V: 20, X: 182, D_z: 16, beta: 42, gamma: 32, Z_p_off: 900 }
    outcome: pass
    values: { t_w_req: 9.1419069, Z_p_req: 740.66375 }
  - name: the zone is the forward fifth
    inputs: { X: 152 }
    outcome: pass
  - name: a member aft of it is exempt
    inputs: { X: 151 }
    outcome: not-applicable
  - name: before 2019 the zone is the forward tenth
    date: 2019-06-30
    inputs: { X: 171 }
    outcome: pass
    warnings: 1
  - name: before 2019 a member aft of that is exempt
    date: 2019-06-30
    inputs: { X: 170 }
    outcome: not-applicable
    warnings: 1
  - name: a member below the load line is exempt
    inputs: { d: 9.5, D_z: 9.4 }
    outcome: not-applicable
  - name: a member at the load line is checked
    inputs: { d: 9.5, D_z: 9.5 }
    outcome: pass
  - name: the flare test is not yet in force
    date: 2020-06-30
    inputs: { K_v: 0.2, K_f: 0.2 }
    outcome: pass
  - name: a ship that only reaches the flare limit is exempt
    date: 2020-07-01
    inputs: { K_v: 0.2, K_f: 0.2 }
    outcome: not-applicable
  - name: a ship over the flare limit is checked
    date: 2020-07-01
    inputs: { K_v: 0.2, K_f: 0.21 }
    outcome: pass
  - name: without its coefficients the flare is taken as large
    date: 2020-07-01
    outcome: pass
  - { name: "span, modulus and yield stress come from the geometry and grade", inputs: { l_s: ~, Z_p_off: ~, sigma_y: ~, grade: AH32, l: 3, b_1: 400, h_1: 600, b_f: 90, t_f: 16 }, outcome: pass, values: { l_s: 2.8, Z_p_off: 927, t_w_req: 6.72 } }
