# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { sigma_x: 201.5, sigma_y: 0, tau: 0, K: 1, direction: longitudinal, beam_sea: false }
cases:
  - name: just over 95 %
    outcome: survey
    values: { u: 0.952718676 }
  - name: at 95 %
    inputs: { sigma_x: 200.925 }
    outcome: not-applicable
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: survey
    values: { u: 0.952718676 }
