# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: the method and the panel type
    outcome: survey
    surveys: 2
  - name: the earlier method alone
    date: 2019-11-04
    outcome: survey
    surveys: 1
