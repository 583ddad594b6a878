# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { K: 1, screening: refine, spot: general, mesh: 50, t: 15, sigma_fine: 300 }
cases:
  - { name: a mesh of 30 mm, inputs: { mesh: 30 }, outcome: pass, values: { beta: 1.7, sigma_fine_allow: 375.53 } }
  - { name: a mesh of 31 mm, inputs: { mesh: 31 }, outcome: pass, values: { beta: 1.5, sigma_fine_allow: 331.35 } }
  - { name: a mesh of 50 mm, inputs: { mesh: 50 }, outcome: pass, values: { beta: 1.5, sigma_fine_allow: 331.35 } }
  - { name: a mesh of 51 mm, inputs: { mesh: 51 }, outcome: fail, values: { beta: 1.25, sigma_fine_allow: 276.125 } }
  - { name: a mesh of 100 mm, inputs: { mesh: 100 }, outcome: fail, values: { beta: 1.25, sigma_fine_allow: 276.125 } }
  - { name: a mesh of 101 mm, inputs: { mesh: 101 }, outcome: fail, values: { beta: 1.15, sigma_fine_allow: 254.035 } }
  - { name: a mesh of 200 mm, inputs: { mesh: 200 }, outcome: fail, values: { beta: 1.15, sigma_fine_allow: 254.035 } }
  - { name: too coarse to be fine, inputs: { mesh: 201 }, outcome: out-of-range }
  - { name: a listed joint at its weld, inputs: { screening: clear, spot: listed-at-weld, mesh: 30 }, outcome: fail, values: { beta: 1.35 } }
  - { name: and clear of it, inputs: { screening: clear, spot: listed-off-weld, mesh: 30 }, outcome: pass, values: { beta: 1.53 } }
  - { name: a listed joint meshed too coarsely, inputs: { spot: listed-off-weld, mesh: 31 }, outcome: out-of-range }
  - { name: no fine mesh is needed, inputs: { screening: clear, sigma_fine: ~ }, outcome: not-applicable }
  - { name: one is given all the same, inputs: { screening: clear, sigma_fine: 0.5 }, outcome: not-applicable, warnings: 1 }
  - { name: one is needed and missing, inputs: { screening: ~, sigma_1: 215, sigma_2: 0, tau: 0, sigma_fine: ~ }, outcome: incomplete }
  - { name: before the clause, date: 2021-06-30, outcome: not-applicable }
