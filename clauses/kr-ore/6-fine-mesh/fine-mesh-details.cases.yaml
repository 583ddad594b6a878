# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: left to the reviewer
    outcome: survey
    surveys: 1
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: survey
    surveys: 1
