# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { hot_spot: a, t_gr: 20, t_c: 3, mesh_off: 20, n_zone: 10 }
cases:
  - name: a gross-sized mesh fails before 2022
    date: 2022-06-30
    outcome: fail
    values: { mesh_req: 18.5 }
  - name: and passes after
    outcome: pass
    values: { mesh_req: 20 }
  - name: a finer mesh warns
    inputs: { mesh_off: 15 }
    outcome: pass
    warnings: 1
  - name: nine elements are too few
    inputs: { n_zone: 9 }
    outcome: fail
  - name: an edge takes 10 mm on 2022-06-30
    date: 2022-06-30
    inputs: { hot_spot: b, mesh_off: 10 }
    outcome: pass
    values: { mesh_req: 10 }
  - name: an edge takes 10 mm on 2022-07-01
    inputs: { hot_spot: b, mesh_off: 10 }
    outcome: pass
    values: { mesh_req: 10 }
