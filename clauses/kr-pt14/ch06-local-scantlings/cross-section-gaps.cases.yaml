date: 2025-07-01
cases:
  - { name: amidships, inputs: { L: 200, x: 100 }, outcome: not-applicable, unchecked: 8 }
  - { name: forward, inputs: { L: 200, x: 101 }, outcome: not-applicable, unchecked: 9 }
  - { name: well aft, inputs: { L: 200, x: 39 }, outcome: not-applicable, unchecked: 9 }
  - { name: at a fifth of the length, inputs: { L: 200, x: 40 }, outcome: not-applicable, unchecked: 8 }
  - { name: in the engine room, inputs: { L: 200, x: 40, region: machinery }, outcome: not-applicable, unchecked: 9 }
