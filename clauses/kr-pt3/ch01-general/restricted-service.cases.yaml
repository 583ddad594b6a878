# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { Z_rule: 200, Z_off: 180 }
cases:
  - { name: unrestricted service, inputs: { service_area: unrestricted }, outcome: fail, values: { Z_req: 200 } }
  - { name: coastal service, inputs: { service_area: coastal }, outcome: pass, values: { Z_req: 180 } }
  - { name: smooth water, inputs: { service_area: smooth-water }, outcome: pass, values: { Z_req: 160 } }
  - { name: the floor, inputs: { service_area: smooth-water, Z_rule: 35 }, outcome: pass, values: { Z_req: 30 } }
