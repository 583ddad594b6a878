# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { Delta_sigma: 120, sigma_peak: 250, sigma_Y: 315 }
cases:
  - { name: an elastic range, outcome: computed, values: { Delta_sigma_eq: 144.168685 } }
  - { name: twice the yield stress, inputs: { Delta_sigma: 630 }, outcome: computed, values: { Delta_sigma_eq: 500.023498 } }
  - { name: beyond twice the yield stress, inputs: { Delta_sigma: 700, sigma_peak: ~ }, outcome: computed, values: { Delta_sigma_eq: 588.627491 } }
