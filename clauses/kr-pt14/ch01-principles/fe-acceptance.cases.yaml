# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { hold_analysis: true }
cases:
  - name: the analysis is reviewed before the amendment
    date: 2022-06-30
    outcome: survey
    surveys: 2
  - name: and after it
    outcome: survey
    surveys: 1
    unchecked: 1
  - name: there is nothing to review without an analysis
    inputs: { hold_analysis: false }
    outcome: not-applicable
