# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { T_SC: 10, detail: side-longitudinal, z: 8.2 }
cases:
  - { name: at the fatigue draught, outcome: survey }
  - { name: below it, inputs: { z: 8.15 }, outcome: not-applicable }
  - { name: at the scantling draught, inputs: { z: 10 }, outcome: survey }
  - { name: above it, inputs: { z: 10.1 }, outcome: not-applicable }
  - { name: plating, inputs: { detail: plating }, outcome: not-applicable }
  - { name: before the amendment, date: 2025-06-25, outcome: not-applicable }
