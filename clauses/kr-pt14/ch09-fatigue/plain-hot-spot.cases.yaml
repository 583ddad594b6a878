# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { hot_spot: a, shell_element: 4-node, simple_joint: false, t_gr: 20, t_c: 3, sigma: 150 }
cases:
  - name: half the net thickness before 2022
    date: 2022-06-30
    outcome: survey
    values: { x_read: 9.25, sigma_HS: 168 }
    surveys: 2
  - name: half the gross thickness after
    inputs: { shell_element: 8-node }
    outcome: survey
    values: { x_read: 10 }
    surveys: 2
  - name: a simple joint takes a further factor
    inputs: { simple_joint: true }
    outcome: survey
    values: { sigma_HS: 218.4 }
  - name: an edge is read at 5 mm on 2022-06-30
    date: 2022-06-30
    inputs: { hot_spot: b }
    outcome: survey
    values: { x_read: 5 }
    surveys: 1
  - name: an edge is read at 5 mm on 2022-07-01
    inputs: { hot_spot: b }
    outcome: survey
    values: { x_read: 5 }
    surveys: 1
