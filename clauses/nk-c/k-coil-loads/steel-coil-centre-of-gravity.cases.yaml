# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { x_hold: 72, B_H: 22 }
cases:
  - { name: on the day before the amendment, date: 2025-06-25, outcome: survey, values: { x_sc: 72, y_sc_port: 5.5, y_sc_stbd: -5.5 } }
  - { name: on the day of the amendment, date: 2025-06-26, outcome: survey, values: { x_sc: 72, y_sc_port: 5.5, y_sc_stbd: -5.5 } }
