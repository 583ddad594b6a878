# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 190, C_b: 0.58, X: 180, S: 0.7, S_long: 2.4, P: 500, sigma_y: 315, t_off: 12 }
cases:
  - name: a long panel passes
    outcome: pass
    values: { psi: 0.17879591, t_req: 11.792518 }
  - name: a square panel needs less
    inputs: { S_long: 0.7, t_off: 8 }
    outcome: fail
    values: { psi: 0.083333333, t_req: 8.0507649 }
  - name: sides the wrong way round are out of range
    inputs: { S: 2.4, S_long: 0.7 }
    outcome: out-of-range
  - name: the pressure comes from the hull form
    inputs: { P: ~, B: 32.2, d: 9.5, V: 20, X: 182, D_z: 16, beta: 42, gamma: 32, t_off: 15 }
    outcome: pass
    values: { P: 680.2014, psi: 0.17879591, t_req: 13.754358 }
  - name: a given pressure below that of the hull form is warned of
    inputs: { P: 300, B: 32.2, d: 9.5, V: 20, X: 182, D_z: 16, beta: 42, gamma: 32 }
    outcome: pass
    warnings: 1
  - name: with neither pressure nor hull form it is incomplete
    inputs: { P: ~ }
    outcome: incomplete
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
  - name: before 2019 a member aft of that is exempt
    date: 2019-06-30
    inputs: { X: 170 }
    outcome: not-applicable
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
  - name: "a long, full ship goes to Pt 13"
    inputs: { L: 250, C_b: 0.8, X: 240 }
    outcome: not-applicable
    warnings: 1
  - name: a slightly shorter one stays
    inputs: { L: 249.5, C_b: 0.8, X: 240 }
    outcome: pass
  - name: a slightly finer one stays
    inputs: { L: 250, C_b: 0.79, X: 240 }
    outcome: pass
  - name: "before 2019 a long, full ship stays"
    date: 2019-06-30
    inputs: { L: 250, C_b: 0.8, X: 240 }
    outcome: pass
