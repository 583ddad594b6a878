# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { T_SC: 14.5 }
cases:
  - { name: the zone starts at the fatigue draught, outcome: survey, surveys: 1, values: { z_low: 11.89 } }
  - { name: before the amendment, date: 2025-06-25, outcome: not-applicable }
  - { name: earlier on request, date: 2025-06-25, early_application: true, outcome: survey, values: { z_low: 11.89 } }
