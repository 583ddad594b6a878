# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { L: 169, t_shell: 18, t_shell_req: 15, t_off: 16 }
cases:
  - { name: the required shell governs, outcome: pass, values: { t_req: 15 } }
  - { name: before 2021 the fitted shell does, date: 2021-06-30, outcome: fail, values: { t_req: 18 } }
  - { name: the length governs, inputs: { L: 256 }, outcome: fail, values: { t_req: 17 } }
  - { name: and did before 2021, date: 2021-06-30, inputs: { t_shell: 12 }, outcome: pass, values: { t_req: 14 } }
