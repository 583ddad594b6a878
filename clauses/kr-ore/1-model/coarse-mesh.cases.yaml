# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { aspect: 3, b_el: 850, s: 850 }
cases:
  - name: at the limit
    outcome: pass
  - name: too slender an element
    inputs: { aspect: 3.1 }
    outcome: fail
  - name: a mesh coarser than the stiffening is pointed out
    inputs: { b_el: 1200 }
    outcome: pass
    warnings: 1
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: pass
