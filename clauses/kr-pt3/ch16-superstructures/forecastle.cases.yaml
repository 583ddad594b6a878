# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { ship_type: general-cargo, L: 120, arrangement: forecastle, l_off: 10 }
cases:
  - { name: a forecastle, outcome: pass, values: { l_req: 8.4 } }
  - { name: sheer must run further, inputs: { arrangement: sheer }, outcome: fail, values: { l_req: 18 } }
  - { name: a fishing vessel may have neither, inputs: { arrangement: fishing-vessel, l_off: ~ }, outcome: survey, surveys: 1 }
  - { name: but not before 2019, date: 2019-06-30, inputs: { arrangement: fishing-vessel }, outcome: out-of-range }
  - { name: enough sheer, inputs: { arrangement: sheer, l_off: 20 }, outcome: pass, unchecked: 1 }
  - { name: does not serve an ore carrier, inputs: { ship_type: ore-carrier, arrangement: sheer, l_off: 20 }, outcome: fail }
  - { name: which has a forecastle, inputs: { ship_type: ore-carrier }, outcome: pass, unchecked: 2 }
  - { name: sheer does not serve a bulk carrier either, inputs: { ship_type: bulk-carrier, arrangement: sheer, l_off: 20 }, outcome: fail, unchecked: 2 }
