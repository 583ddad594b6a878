# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: two items for the reviewer
    outcome: survey
    surveys: 2
  - name: the general guidance applied too
    date: 2019-11-04
    outcome: survey
    surveys: 3
