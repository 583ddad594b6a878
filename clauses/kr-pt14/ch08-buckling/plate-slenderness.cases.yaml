# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { b: 840, t_off: 8, R_eH: 315, other_side: ballast }
cases:
  - { name: a bulkhead of a tank, outcome: pass, values: { t_sl: 6.72, t_req: 6.5 } }
  - { name: a tank top in the weather, inputs: { other_side: atmosphere }, outcome: fail, values: { t_sl: 8.4, t_req: 8.5 } }
  - { name: the drawn shell, inputs: { drawn: true, serves_as: envelope, t_off: 8.5 }, outcome: pass, values: { t_sl: 8.4, t_req: 8.5 } }
  - { name: a bottom girder, inputs: { drawn: true, serves_as: girder, z_high: 2, z_ib: 2 }, outcome: pass, values: { t_sl: 7.78019745, t_req: 8 } }
  - { name: a deck girder, inputs: { drawn: true, serves_as: girder, z_high: 20, z_ib: 2 }, outcome: fail, values: { t_sl: 9.72524681, t_req: 9.5 } }
  - { name: a low girder of a single bottom, inputs: { drawn: true, serves_as: girder, z_high: 1, R_eH: 220 }, outcome: fail, values: { t_sl: 8.4, t_req: 8.5 } }
  - { name: a stringer in a double side, inputs: { drawn: true, serves_as: stringer, double_side: true }, outcome: pass, values: { t_sl: 7.78019745, t_req: 8 } }
  - { name: a bottom girder drawn as a bulkhead, inputs: { drawn: true, lies_on: girder, z_high: 2, z_ib: 2 }, outcome: pass, values: { t_sl: 7.78019745, t_req: 8 } }
  - { name: a coaming drawn as a bulkhead, inputs: { drawn: true, lies_on: bulkhead, deck_level: aloft }, outcome: fail, values: { t_sl: 8.4, t_req: 8.5 } }
  - { name: a strength deck drawn as a stringer, inputs: { drawn: true, serves_as: stringer, lies_on: strength-deck, deck_level: aloft, double_side: true }, outcome: fail, values: { t_sl: 9.72524681, t_req: 9.5 } }
  - { name: the bilge, inputs: { drawn: true, serves_as: envelope, rounded_shell: true, may_round: true }, outcome: not-applicable }
  - { name: the flat edge of a bare bilge, inputs: { drawn: true, serves_as: envelope, rounded_shell: true, single_field: true }, outcome: not-applicable }
  - { name: a cambered deck or a curved side, inputs: { drawn: true, serves_as: envelope, rounded_shell: true }, outcome: fail, values: { t_sl: 8.4, t_req: 8.5 } }
