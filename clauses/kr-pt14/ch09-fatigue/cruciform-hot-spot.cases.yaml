# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { t_1_gr: 20, t_c: 3, x_wt: 12, alpha: 90, sigma_membrane: 100, sigma_surface: 160 }
cases:
  - name: 90 degrees on net thickness
    date: 2022-06-30
    inputs: { alpha: 90 }
    outcome: computed
    values: { x_shift: 21.25, beta: 1.08108692, sigma_HS: 164.67116 }
  - name: 120 degrees on net thickness
    date: 2022-06-30
    inputs: { alpha: 120 }
    outcome: computed
    values: { x_shift: 21.25, beta: 1.01382761, sigma_HS: 154.426222 }
  - name: 135 degrees on net thickness
    date: 2022-06-30
    inputs: { alpha: 135 }
    outcome: computed
    values: { x_shift: 21.25, beta: 0.95982469, sigma_HS: 146.200497 }
  - name: 90 degrees on gross thickness
    inputs: { alpha: 90 }
    outcome: computed
    values: { x_shift: 22, beta: 1.065, sigma_HS: 162.2208 }
  - name: 120 degrees on gross thickness
    inputs: { alpha: 120 }
    outcome: computed
    values: { x_shift: 22, beta: 1.0012, sigma_HS: 152.502784 }
  - name: 135 degrees on gross thickness
    inputs: { alpha: 135 }
    outcome: computed
    values: { x_shift: 22, beta: 0.954, sigma_HS: 145.31328 }
  - name: an angle between is interpolated
    inputs: { alpha: 105 }
    outcome: computed
    values: { x_shift: 22, beta: 1.0331, sigma_HS: 157.361792 }
  - name: a long leg counts as the thickness
    inputs: { x_wt: 25 }
    outcome: computed
    values: { x_shift: 30, beta: 1.231, sigma_HS: 187.50592 }
  - name: a sharper angle is out of range
    inputs: { alpha: 89 }
    outcome: out-of-range
  - name: so is a flatter one
    inputs: { alpha: 136 }
    outcome: out-of-range
  - name: the thinnest plate is worked
    date: 2022-06-30
    inputs: { t_1_gr: 2 }
    outcome: computed
    values: { x_shift: 0.75, beta: 1.231, sigma_HS: 187.50592 }
  - name: a plate all corroded is out of range
    date: 2022-06-30
    inputs: { t_1_gr: 1.5 }
    outcome: out-of-range
