# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { t_gr: 16, t_c: 3, l_leg1: 7, l_leg2: 9, sigma_shift: 140 }
cases:
  - name: net thickness before 2022
    date: 2022-06-30
    outcome: survey
    values: { x_shift: 14.25, sigma_HS: 140 }
  - name: gross thickness after
    outcome: survey
    values: { x_shift: 15 }
  - name: the shorter leg counts
    inputs: { l_leg2: 6 }
    outcome: survey
    values: { x_shift: 14 }
