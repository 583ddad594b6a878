# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { R_eH: 355, heading: OST, d_HS: 90, sigma_mean: 40, sigma_max: 150, f_thick: 1.05 }
cases:
  - { name: a low tension, outcome: computed, values: { d_FS: 89.25 } }
  - { name: a high tension on the deck, inputs: { sigma_mean: 200, sigma_max: 290, stands_on: strength-deck }, outcome: computed, values: { d_FS: 101.115 } }
  - { name: a peak that yields, inputs: { R_eH: 235, sigma_mean: 100, sigma_max: 380 }, outcome: computed, values: { d_FS: 88.725 } }
  - { name: "a low compression, worldwide", inputs: { sigma_mean: -40, wave_environment: worldwide }, outcome: computed, values: { d_FS: 54.6 } }
  - { name: a high compression, inputs: { sigma_mean: -200 }, outcome: computed, values: { d_FS: 28.35 } }
  - { name: no range, inputs: { d_HS: 0 }, outcome: computed, values: { d_FS: 0 } }
  - { name: on a strength deck that is called a deck, inputs: { sigma_mean: 200, sigma_max: 290, lies_on: stringer-plate }, outcome: computed, values: { d_FS: 101.115 } }
