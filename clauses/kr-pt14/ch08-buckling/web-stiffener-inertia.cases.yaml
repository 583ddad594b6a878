# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { arrangement: A, l: 3.2, A_eff: 150, R_eH: 315, direction: longitudinal, I_off: 1700, s: 800, t_p: 11 }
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
  - name: a stiffener across the span needs no area
    inputs: { arrangement: B, l: 2, direction: ~, A_eff: ~ }
    outcome: pass
    values: { I_req: 1172.59139 }
  - name: a long one fails
    date: 2022-06-30
    inputs: { arrangement: B }
    outcome: fail
    values: { I_req: 3270.34662 }
  - name: a very short one is out of range
    inputs: { arrangement: B, l: 0.7 }
    outcome: out-of-range
  - name: one just longer is worked
    inputs: { arrangement: B, l: 0.716 }
    outcome: pass
    values: { I_req: 0.220533243 }
