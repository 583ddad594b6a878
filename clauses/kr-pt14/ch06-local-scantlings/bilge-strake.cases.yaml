date: 2025-07-01
inputs: { part: bilge, t_off: 12, t_shell: 11.5 }
cases:
  - { name: thicker than both, outcome: pass, values: { t_gross: 0, t_met_bottom: 0, t_met_side: 0 }, unchecked: 0 }
  - { name: thinner than one, inputs: { t_shell: 12.5 }, outcome: fail }
  - { name: another strake, inputs: { part: side }, outcome: not-applicable }
  - { name: nothing beside it, inputs: { t_shell: ~ }, outcome: pass, values: { t_shell: 0 }, unchecked: 1 }
  - { name: a thicker side beyond a knuckle, inputs: { t_gross: 14, t_met_bottom: 13.5, t_met_side: 16 }, outcome: pass, unchecked: 1 }
