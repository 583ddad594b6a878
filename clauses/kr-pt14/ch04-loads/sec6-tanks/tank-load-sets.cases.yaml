date: 2022-07-01
cases:
  - { name: ballast in WB-2 on 2022-07-01, inputs: { tank: ballast, load_set: WB-2 }, outcome: computed, values: { loaded: "true" } }
  - { name: ballast in WB-2 on 2022-06-30, date: 2022-06-30, inputs: { tank: ballast, load_set: WB-2 }, outcome: computed, values: { loaded: "true" } }
  - { name: ballast in TK-1 on 2022-07-01, inputs: { tank: ballast, load_set: TK-1 }, outcome: computed, values: { loaded: "false" } }
  - { name: fuel-oil in TK-3 on 2022-07-01, inputs: { tank: fuel-oil, load_set: TK-3 }, outcome: computed, values: { loaded: "true" } }
  - { name: lng-fuel in COL on 2022-07-01, inputs: { tank: lng-fuel, load_set: COL }, outcome: computed, values: { loaded: "true" } }
  - { name: lng-fuel in TK-3 on 2022-07-01, inputs: { tank: lng-fuel, load_set: TK-3 }, outcome: computed, values: { loaded: "false" } }
  - { name: lng-fuel in TK-3 on 2022-06-30, date: 2022-06-30, inputs: { tank: lng-fuel, load_set: TK-3 }, outcome: computed, values: { loaded: "true" } }
  - { name: lng-fuel in FTK-1 on 2022-06-30, date: 2022-06-30, inputs: { tank: lng-fuel, load_set: FTK-1 }, outcome: computed, values: { loaded: "false" } }
