date: 2022-07-01
inputs: { rho_L: 0.42, tank: lng-fuel }
cases:
  - { name: LNG as any other liquid, date: 2022-06-30, outcome: computed, values: { rho: 1.025 } }
  - { name: LNG on 2022-07-01, outcome: computed, values: { rho: 0.5 } }
  - { name: LNG in fatigue on 2022-07-01, inputs: { assessment: fatigue }, outcome: computed, values: { rho: 0.46 } }
  - { name: LNG on 2025-07-01, date: 2025-07-01, outcome: computed, values: { rho: 0.5 } }
  - { name: LNG in fatigue on 2025-07-01, date: 2025-07-01, inputs: { assessment: fatigue }, outcome: computed, values: { rho: 0.46 } }
  - { name: methanol before 2025, date: 2025-06-30, inputs: { tank: methanol-fuel }, outcome: computed, values: { rho: 1.025 } }
  - { name: methanol, date: 2025-07-01, inputs: { tank: methanol-fuel }, outcome: computed, values: { rho: 0.8 } }
  - { name: fresh water, date: 2025-07-01, inputs: { tank: fresh-water }, outcome: computed, values: { rho: 1 } }
  - { name: oil, date: 2025-07-01, inputs: { tank: fuel-oil }, outcome: computed, values: { rho: 1.025 } }
  - { name: a heavy liquid, inputs: { tank: other, rho_L: 1.2 }, outcome: computed, values: { rho: 1.2 } }
