# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { connected: true, eta_wc: 0.5, eta_t: 0.9, f_ws_off: 0.45, f_shr_off: 0.45 }
cases:
  - name: low stress takes the least factors
    date: 2022-06-30
    outcome: pass
    values: { f_ws_req: 0.38, f_shr_req: 0.38 }
  - name: a hard-worked web stiffener needs more
    inputs: { eta_wc: 0.9 }
    outcome: fail
    values: { f_ws_req: 0.54 }
    warnings: 1
  - name: a shear weld that meets the later factor too
    inputs: { f_shr_off: 0.54 }
    outcome: pass
  - name: a lone shear connection follows its stress
    date: 2025-06-30
    inputs: { connected: false }
    outcome: fail
    values: { f_shr_req: 0.54 }
  - name: but never below its least factor
    inputs: { connected: false, eta_t: 0.5, f_ws_off: ~ }
    outcome: pass
    values: { f_shr_req: 0.44 }
  - name: from 2025 both follow the stress
    date: 2025-07-01
    outcome: fail
    values: { f_ws_req: 0.3, f_shr_req: 0.54 }
