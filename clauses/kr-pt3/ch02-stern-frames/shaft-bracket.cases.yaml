# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { d_act: 400, d_req: 380, T: 430, angle: 50, h_off: 175, A_off: 72000, W_off: 9000000 }
cases:
  - name: the clause is not in force before 2021
    date: 2021-06-30
    outcome: not-applicable
  - name: "the actual shaft governs, with struts at the least angle"
    outcome: pass
    values: { d: 400, h_req: 160, A_req: 64000, W_req: 7680000 }
    unchecked: 1
  - name: a strong shaft is sized from the required diameter
    inputs: { T: 560 }
    outcome: pass
    values: { d: 406.0789, h_req: 162.43156, A_req: 65960.029, W_req: 8035492.9 }
  - name: tensile strength counts up to 600 only
    inputs: { T: 800 }
    outcome: pass
    values: { d: 413.46377, h_req: 165.38551, A_req: 68380.915, W_req: 8481909.2 }
  - name: struts too close together fail
    inputs: { angle: 49.5 }
    outcome: fail
  - name: a thin strut fails
    inputs: { h_off: 159 }
    outcome: fail
  - name: a strut of small area fails
    inputs: { A_off: 63900 }
    outcome: fail
  - name: a strut of small modulus fails
    inputs: { W_off: 7670000 }
    outcome: fail
