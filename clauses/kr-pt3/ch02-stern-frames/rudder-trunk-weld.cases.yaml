# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
cases:
  - name: the weld is left to the surveyor
    outcome: survey
  - name: it was so before the renumbering too
    date: 2021-06-30
    outcome: survey
