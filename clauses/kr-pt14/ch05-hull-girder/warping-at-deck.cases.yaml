# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { sigma_st: 4, sigma_wt: 45 }
cases:
  - { name: both are given, outcome: survey, surveys: 1, unchecked: 0 }
  - { name: no still-water stress, inputs: { sigma_st: 0 }, outcome: survey, surveys: 1, unchecked: 1 }
  - { name: no wave stress, inputs: { sigma_wt: 0 }, outcome: survey, surveys: 1, unchecked: 1 }
  - { name: both are zero, inputs: { sigma_st: 0, sigma_wt: 0 }, outcome: not-applicable, unchecked: 1 }
  - { name: a small wave stress, inputs: { sigma_wt: -1 }, outcome: survey }
  - { name: one that is all but zero, inputs: { sigma_wt: -0.045 }, outcome: survey, warnings: 1 }
