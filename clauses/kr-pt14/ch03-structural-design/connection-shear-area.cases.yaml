# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { slot: direct, symmetric: true, l_d: 250, l_c: 200, t_w: 12, t_lug: 10, w: 175 }
cases:
  - name: the area of a direct connection
    inputs: { slot: direct }
    outcome: computed
    values: { A_1: 30 }
  - name: the area of a lug connection
    inputs: { slot: lug }
    outcome: computed
    values: { A_1: 20 }
  - name: the area of a direct-and-lug connection
    inputs: { slot: direct-and-lug }
    outcome: computed
    values: { A_1: 50 }
  - name: the area of a slit connection
    inputs: { slot: slit }
    outcome: computed
    values: { A_1: 60 }
  - name: the area of a double-lug connection
    inputs: { slot: double-lug }
    outcome: computed
    values: { A_1: 40 }
  - name: a wide cut-out weakens the lug of an angle
    inputs: { slot: lug, symmetric: false }
    outcome: computed
    values: { f_1: 0.8, A_1: 16 }
  - name: a narrow cut-out and a thick lug gain nothing
    inputs: { slot: lug, symmetric: false, w: 100, t_lug: 15 }
    outcome: computed
    values: { A_1: 24 }
