# Model-computed from the sources, apart from the clause and its function.
date: 2024-07-01
inputs: { d_t: 700, sigma: 70, K: 0.78, r_off: 75 }
cases:
  - name: before 2021 high stress needs 60 mm whatever the stock
    date: 2021-06-30
    outcome: pass
    values: { r_req: 60 }
  - name: before 2021 low stress needs a tenth of the stock
    date: 2021-06-30
    inputs: { sigma: 30 }
    outcome: pass
    values: { r_req: 70 }
  - name: before 2021 a small stock at low stress needs 30 mm
    date: 2021-06-30
    inputs: { sigma: 30, d_t: 250 }
    outcome: pass
    values: { r_req: 30 }
  - name: from 2021 high stress needs a tenth of a large stock
    date: 2021-07-01
    outcome: pass
    values: { r_req: 70 }
  - name: a stress of exactly 40 / K counts as high
    date: 2024-06-30
    inputs: { sigma: 50, K: 0.8, d_t: 350, r_off: 59 }
    outcome: fail
    values: { r_req: 60 }
  - name: a stress just under it counts as low
    date: 2024-06-30
    inputs: { sigma: 49.9, K: 0.8, d_t: 250 }
    outcome: pass
    values: { r_req: 30 }
  - name: from 2024 the material factor enlarges the radius
    date: 2024-07-01
    outcome: fail
    values: { r_req: 89.74359 }
