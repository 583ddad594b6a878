# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { role: side, D: 14, in_bottom: false, framed: false, free_edge: false, z_max: 8, efficiency: 1 }
cases:
  - { name: plain shell, outcome: not-applicable, unchecked: 0 }
  - { name: framed shell, inputs: { framed: true }, outcome: not-applicable, unchecked: 1 }
  - { name: a stringer, inputs: { role: stringer }, outcome: not-applicable, unchecked: 1 }
  - { name: a deck girder with a free edge, inputs: { role: girder, free_edge: true }, outcome: not-applicable, unchecked: 2 }
  - { name: a bottom girder, inputs: { role: girder, in_bottom: true }, outcome: not-applicable, unchecked: 1 }
  - { name: a coaming, inputs: { role: coaming }, outcome: not-applicable, unchecked: 1 }
  - { name: a tight tween deck, inputs: { role: deck }, outcome: not-applicable, unchecked: 1 }
  - { name: the freeboard deck, inputs: { role: deck, z_max: 14 }, outcome: not-applicable, unchecked: 0 }
  - { name: a topside slope, inputs: { role: bulkhead, hopper: true, z_max: 7.5 }, outcome: not-applicable, unchecked: 1 }
  - { name: a bilge hopper, inputs: { role: bulkhead, hopper: true, z_max: 7 }, outcome: not-applicable, unchecked: 0 }
  - { name: a framed bottom of a ro-ro ship, inputs: { role: bottom, framed: true, ship_type: ro-ro }, outcome: not-applicable, unchecked: 2 }
  - { name: a bottom drawn as side, inputs: { misnamed: true }, outcome: not-applicable, unchecked: 1 }
  - { name: partly effective, inputs: { efficiency: 0.5 }, outcome: not-applicable, unchecked: 1 }
