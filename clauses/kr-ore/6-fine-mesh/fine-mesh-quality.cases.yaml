# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { n_el: 10, alpha_min: 45, alpha_max: 135, aspect: 2.9, l_el: 100, s: 850, opening: true, l_edge: 50, n_edge: 2 }
cases:
  - name: at every limit
    outcome: pass
    surveys: 2
  - name: a knuckle needs no edge layers
    inputs: { opening: false, l_edge: ~, n_edge: ~ }
    outcome: pass
    surveys: 1
  - name: too small a zone
    inputs: { n_el: 9 }
    outcome: fail
  - name: too sharp a corner
    inputs: { alpha_min: 44.5 }
    outcome: fail
  - name: too blunt a corner
    inputs: { alpha_max: 135.5 }
    outcome: fail
  - name: an aspect ratio of 3
    inputs: { aspect: 3 }
    outcome: fail
  - name: as coarse as the stiffening
    inputs: { l_el: 850 }
    outcome: fail
  - name: too coarse at the edge
    inputs: { l_edge: 50.5 }
    outcome: fail
  - name: one layer only
    inputs: { n_edge: 1 }
    outcome: fail
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: pass
    surveys: 2
