# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: amidships there is no engine
    inputs: { region: mid }
    outcome: survey
    surveys: 2
  - name: aft there is
    inputs: { region: aft }
    outcome: survey
    surveys: 3
  - name: it was so before the amendment too
    date: 2019-11-04
    inputs: { region: mid }
    outcome: survey
    surveys: 2
