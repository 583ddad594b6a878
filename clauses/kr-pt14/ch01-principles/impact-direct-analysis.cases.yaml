# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
cases:
  - name: it is not open to earlier contracts
    date: 2022-06-30
    outcome: not-applicable
  - name: the report is reviewed
    outcome: survey
    surveys: 1
