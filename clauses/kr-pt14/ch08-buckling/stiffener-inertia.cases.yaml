# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { l: 3.2, A_eff: 150, R_eH: 315, direction: longitudinal, I_off: 1700 }
cases:
  - name: a longitudinal takes 0.93 before 2022
    date: 2022-06-30
    outcome: fail
    values: { I_req: 1914.77106 }
  - name: a sniped transverse takes 0.93 before 2022
    date: 2022-06-30
    inputs: { direction: transverse, sniped: true }
    outcome: fail
    values: { I_req: 1914.77106 }
  - name: a transverse takes 0.72 before 2022
    date: 2022-06-30
    inputs: { direction: transverse }
    outcome: pass
    values: { I_req: 1482.4034 }
  - name: a longitudinal takes 0.81 from 2022
    outcome: pass
    values: { I_req: 1667.70383 }
  - name: a sniped transverse takes 0.81 from 2022
    inputs: { direction: transverse, sniped: true }
    outcome: pass
    values: { I_req: 1667.70383 }
  - name: a transverse takes 0.72 from 2022
    inputs: { direction: transverse }
    outcome: pass
    values: { I_req: 1482.4034 }
  - name: the scantlings give the section
    inputs: { s: 840, h_w_gr: 300, b_f_gr: 120, t_p_gr: 18, t_w_gr: 11, t_f_gr: 16, t_c_p: 2.5, t_c_s: 2, A_eff: ~, I_off: ~ }
    outcome: pass
    values: { I_off: 19383.1072, I_req: 1644.16141 }
