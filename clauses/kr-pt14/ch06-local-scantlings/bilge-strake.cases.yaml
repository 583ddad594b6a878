date: 2025-07-01
inputs: { part: bilge, t_off: 12, t_shell: 11.5 }
cases:
  - { name: thicker than both, outcome: pass, unchecked: 0 }
  - { name: thinner than one, inputs: { t_shell: 12.5 }, outcome: fail }
  - { name: another strake, inputs: { part: side }, outcome: not-applicable }
  - { name: nothing beside it, inputs: { t_shell: ~ }, outcome: pass, values: { t_shell: 0 }, unchecked: 1 }
