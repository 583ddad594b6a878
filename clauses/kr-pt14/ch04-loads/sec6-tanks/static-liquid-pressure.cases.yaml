date: 2022-07-01
inputs: { tank: lng-fuel, rho_L: 0.45, z_top: 24, z: 4, P_PV: 70 }
cases:
  - { name: LNG as any other liquid, date: 2022-06-30, outcome: computed, values: { P_ls: 201.105 } }
  - { name: LNG adds its vapour pressure, outcome: computed, values: { P_ls: 168.1 } }
  - { name: not in fatigue, inputs: { assessment: fatigue }, outcome: computed, values: { P_ls: 90.252 } }
  - { name: a low vapour pressure, inputs: { P_PV: 24.5 }, outcome: computed, values: { P_ls: 122.6 }, warnings: 1 }
  - { name: 25 kPa, inputs: { P_PV: 25 }, outcome: computed }
  - { name: oil with a valve before 2025, date: 2025-06-30, inputs: { tank: fuel-oil }, outcome: computed, values: { P_ls: 201.105 }, warnings: 1 }
  - { name: oil with a light valve before 2025, inputs: { tank: fuel-oil, P_PV: 0.5 }, outcome: computed, warnings: 1 }
  - { name: oil with no valve before 2025, inputs: { tank: fuel-oil, P_PV: 0 }, outcome: computed }
  - { name: oil with a valve, date: 2025-07-01, inputs: { tank: fuel-oil, P_PV: 10 }, outcome: computed, values: { P_ls: 226.105 } }
  - { name: LNG in 2025, date: 2025-07-01, outcome: computed, values: { P_ls: 168.1 } }
  - { name: oil with no valve, date: 2025-07-01, inputs: { tank: fuel-oil, P_PV: 0 }, outcome: computed, values: { P_ls: 201.105 } }
