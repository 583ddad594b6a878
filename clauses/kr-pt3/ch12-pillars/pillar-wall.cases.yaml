# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { d_p: 508, t_p: 15 }
cases:
  - { name: a stout tube passes, outcome: pass, values: { t_req: 14.776 }, unchecked: 1 }
  - { name: a thin wall fails, inputs: { t_p: 6 }, outcome: fail, values: { t_req: 14.776 }, unchecked: 1 }
  - { name: a solid bar of the least diameter passes, inputs: { d_p: 50, solid: true, t_p: ~ }, outcome: pass, unchecked: 1 }
  - { name: a thinner bar fails, inputs: { d_p: 49.5, solid: true, t_p: ~ }, outcome: fail, unchecked: 1 }
  - { name: a wire fails, inputs: { d_p: 0.5, t_p: 0.1 }, outcome: fail, values: { t_req: 3.611 }, unchecked: 1 }
  - { name: a solid wire fails, inputs: { d_p: 0.5, solid: true, t_p: ~ }, outcome: fail, unchecked: 1 }
  - { name: a built-up pillar, inputs: { d_p: 0, t_p: 0 }, outcome: not-applicable, unchecked: 2 }
  - { name: a pipe gives its own sizes, inputs: { d_p: ~, t_p: ~, profile: PIPE 508x6 }, outcome: fail, values: { d_p: 508, t_p: 6, t_req: 14.776 } }
  - { name: a wire is surveyed as a tube, inputs: { d_p: 0.5, t_p: 0.1 }, outcome: fail, surveys: 1 }
  - { name: a pipe that is called solid, inputs: { d_p: ~, t_p: ~, solid: true, profile: PIPE 508x6 }, outcome: fail, values: { t_p: 6, t_req: 14.776 }, warnings: 1 }
  - { name: a bar that is given a wall, inputs: { solid: true, t_p: 0.5 }, outcome: pass, warnings: 1 }
  - { name: or none, inputs: { solid: true, t_p: 0 }, outcome: pass }
