# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { slot: direct, symmetric: true, l_d: 250, l_c: 200, A_w: 12 }
cases:
  - name: a small web stiffener takes the first band
    outcome: computed
    values: { f_c: 1.85 }
  - name: the second band is read to its end
    inputs: { A_w: 31 }
    outcome: computed
    values: { f_c: 1.1003 }
  - name: beyond it the source is lost
    inputs: { A_w: 31.1 }
    outcome: out-of-range
  - name: an angle with a direct connection
    inputs: { slot: direct, symmetric: false, A_w: 40 }
    outcome: computed
    values: { f_c: 0.7875 }
  - name: an angle with a lug connection
    inputs: { slot: lug, symmetric: false, A_w: 40 }
    outcome: computed
    values: { f_c: 0.766 }
  - name: an angle with a direct-and-lug connection
    inputs: { slot: direct-and-lug, symmetric: false, A_w: 40 }
    outcome: computed
    values: { f_c: 0.77675 }
  - name: an angle in a slit has no connection length
    inputs: { slot: slit, symmetric: false }
    outcome: out-of-range
