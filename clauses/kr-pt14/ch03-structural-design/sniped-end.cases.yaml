# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { l: 2.4, s: 800, P: 60, k: 0.78, criteria: AC-S, t_off: 9 }
cases:
  - name: AC-S takes 1.2 before 2022
    date: 2022-06-30
    inputs: { criteria: AC-S }
    outcome: fail
    values: { c_1: 1.2, t_req: 10.3839877 }
  - name: AC-SD takes 1.1 before 2022
    date: 2022-06-30
    inputs: { criteria: AC-SD }
    outcome: fail
    values: { c_1: 1.1, t_req: 9.51865537 }
  - name: AC-T takes 1.1 before 2022
    date: 2022-06-30
    inputs: { criteria: AC-T }
    outcome: fail
    values: { c_1: 1.1, t_req: 9.51865537 }
  - name: AC-S takes 1.2 from 2022
    inputs: { criteria: AC-S }
    outcome: fail
    values: { c_1: 1.2, t_req: 10.3839877 }
  - name: AC-SD takes 1.0 from 2022
    inputs: { criteria: AC-SD }
    outcome: pass
    values: { c_1: 1, t_req: 8.65332306 }
  - name: AC-A takes 1.0 from 2022
    inputs: { criteria: AC-A }
    outcome: pass
    values: { c_1: 1, t_req: 8.65332306 }
  - name: AC-T takes 1.0 from 2022
    inputs: { criteria: AC-T }
    outcome: pass
    values: { c_1: 1, t_req: 8.65332306 }
  - name: AC-A has no coefficient before 2022
    date: 2022-06-30
    inputs: { criteria: AC-A }
    outcome: out-of-range
  - name: a span of half the spacing is out of range
    inputs: { l: 0.4 }
    outcome: out-of-range
  - name: a span just longer is worked
    inputs: { l: 0.4001 }
    outcome: pass
  - name: the grade gives the material factor
    inputs: { k: ~, grade: AH36, criteria: AC-SD }
    outcome: pass
    values: { t_req: 8.31384388 }
  - name: the gross thickness gives the net one
    inputs: { t_off: ~, t_gr_off: 12, t_c: 2 }
    outcome: fail
    values: { t_off: 10 }
  - name: 9.8 mm at 60 kPa is under the rounded requirement
    inputs: { P: 60, k: 1, criteria: AC-SD, t_off: 9.8 }
    outcome: pass
    warnings: 1
  - name: 10 mm at 60 kPa meets the rounded requirement
    inputs: { P: 60, k: 1, criteria: AC-SD, t_off: 10 }
    outcome: pass
  - name: 9.74 mm at 59.2 kPa meets the rounded requirement
    inputs: { P: 59.2, k: 1, criteria: AC-SD, t_off: 9.74 }
    outcome: pass
  - name: 9.6 mm at 57.5 kPa meets the rounded requirement
    inputs: { P: 57.5, k: 1, criteria: AC-SD, t_off: 9.6 }
    outcome: pass
  - name: 9.9 mm at 59.5 kPa is under the rounded requirement
    inputs: { P: 59.5, k: 1, criteria: AC-SD, t_off: 9.9 }
    outcome: pass
    warnings: 1
