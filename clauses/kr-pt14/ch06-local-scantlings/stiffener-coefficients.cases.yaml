date: 2022-07-01
cases:
  - { name: AC-S and longitudinal on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-S, direction: longitudinal }, outcome: computed, values: { beta_s: 0.85, alpha_s: 1, C_s_max: 0.75 } }
  - { name: AC-S and transverse on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-S, direction: transverse }, outcome: computed, values: { beta_s: 0.75, alpha_s: 0, C_s_max: 0.75 } }
  - { name: AC-SD and longitudinal on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-SD, direction: longitudinal }, outcome: computed, values: { beta_s: 1, alpha_s: 1, C_s_max: 0.9 } }
  - { name: AC-SD and transverse on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-SD, direction: transverse }, outcome: computed, values: { beta_s: 0.9, alpha_s: 0, C_s_max: 0.9 } }
  - { name: AC-A and longitudinal on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-A, direction: longitudinal }, outcome: computed, values: { beta_s: 1.1, alpha_s: 1, C_s_max: 1 } }
  - { name: AC-A and transverse on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-A, direction: transverse }, outcome: computed, values: { beta_s: 1, alpha_s: 0, C_s_max: 1 } }
  - { name: AC-T and longitudinal on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-T, direction: longitudinal }, outcome: computed, values: { beta_s: 1.2, alpha_s: 1, C_s_max: 1 } }
  - { name: AC-T and transverse on 2022-06-30, date: 2022-06-30, inputs: { criteria: AC-T, direction: transverse }, outcome: computed, values: { beta_s: 1, alpha_s: 0, C_s_max: 1 } }
  - { name: AC-S and longitudinal on 2022-07-01, inputs: { criteria: AC-S, direction: longitudinal }, outcome: computed, values: { beta_s: 0.95, alpha_s: 1, C_s_max: 0.85 } }
  - { name: AC-S and transverse on 2022-07-01, inputs: { criteria: AC-S, direction: transverse }, outcome: computed, values: { beta_s: 0.85, alpha_s: 0, C_s_max: 0.85 } }
  - { name: AC-SD and longitudinal on 2022-07-01, inputs: { criteria: AC-SD, direction: longitudinal }, outcome: computed, values: { beta_s: 1.1, alpha_s: 1, C_s_max: 0.95 } }
  - { name: AC-SD and transverse on 2022-07-01, inputs: { criteria: AC-SD, direction: transverse }, outcome: computed, values: { beta_s: 0.95, alpha_s: 0, C_s_max: 0.95 } }
  - { name: AC-A and longitudinal on 2022-07-01, inputs: { criteria: AC-A, direction: longitudinal }, outcome: computed, values: { beta_s: 1.1, alpha_s: 1, C_s_max: 1 } }
  - { name: AC-A and transverse on 2022-07-01, inputs: { criteria: AC-A, direction: transverse }, outcome: computed, values: { beta_s: 1, alpha_s: 0, C_s_max: 1 } }
  - { name: AC-T and longitudinal on 2022-07-01, inputs: { criteria: AC-T, direction: longitudinal }, outcome: computed, values: { beta_s: 1.25, alpha_s: 1, C_s_max: 1.15 } }
  - { name: AC-T and transverse on 2022-07-01, inputs: { criteria: AC-T, direction: transverse }, outcome: computed, values: { beta_s: 1.15, alpha_s: 0, C_s_max: 1.15 } }
