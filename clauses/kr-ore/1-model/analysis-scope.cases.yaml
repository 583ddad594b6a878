# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: four items for the reviewer
    outcome: survey
    surveys: 4
  - name: the general guidance applied too
    date: 2019-11-04
    outcome: survey
    surveys: 5
