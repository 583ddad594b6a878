date: 2022-07-01
inputs: { L: 350, k: 0.78, t_off: 9, tank: fuel-oil, other_side: void }
cases:
  - { name: machinery-inner-bottom, inputs: { element: machinery-inner-bottom }, outcome: fail, values: { t: 12.4588678, t_req: 12.5 } }
  - { name: inner-bottom, inputs: { element: inner-bottom }, outcome: fail, values: { t: 11.4186791, t_req: 11.5 } }
  - { name: deck, inputs: { element: deck, L: 200 }, outcome: pass, values: { t: 7.05606913, t_req: 7 } }
  - { name: longitudinal-bulkhead, inputs: { element: longitudinal-bulkhead, tank: ballast }, outcome: pass, values: { t: 8.73924522, t_req: 8.5 } }
  - { name: transverse-bulkhead, inputs: { element: transverse-bulkhead }, outcome: pass, values: { t: 7.14952826, t_req: 7 } }
