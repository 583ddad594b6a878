# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { detail: side-longitudinal, displacement: factor, soft_bracket: true }
cases:
  - { name: the factor with a soft bracket, outcome: pass, values: { f_rd: 3 }, surveys: 1 }
  - { name: a side longitudinal without one fails, inputs: { soft_bracket: false }, outcome: fail }
  - { name: another longitudinal needs none, inputs: { detail: other-longitudinal, soft_bracket: ~ }, outcome: computed, values: { f_rd: 3 } }
  - { name: an analysed stress needs no factor, inputs: { displacement: analysed }, outcome: survey, values: { f_rd: 1 } }
  - { name: away from bulkheads, inputs: { displacement: no-bulkhead }, outcome: not-applicable }
  - { name: plating, inputs: { detail: plating }, outcome: not-applicable }
  - { name: before the amendment, date: 2025-06-25, outcome: not-applicable }
  - { name: applied early, date: 2025-06-25, early_application: true, outcome: pass }
