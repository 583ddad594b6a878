# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
cases:
  - { name: inner bottom before the amendment, date: 2025-06-25, inputs: { surface: inner-bottom }, outcome: computed, values: { location: inner-bottom, condition: HF and RP } }
  - { name: bilge hopper before the amendment, date: 2025-06-25, inputs: { surface: bilge-hopper }, outcome: computed, values: { location: bilge-hopper, condition: RP } }
  - { name: longitudinal bulkhead before the amendment, date: 2025-06-25, inputs: { surface: longitudinal-bulkhead }, outcome: computed, values: { location: longitudinal-bulkhead, condition: RP } }
  - { name: side frame before the amendment, date: 2025-06-25, inputs: { surface: side-frame }, outcome: computed, values: { location: side-frame, condition: none } }
  - { name: inner bottom, date: 2025-06-26, inputs: { surface: inner-bottom }, outcome: computed, values: { location: inner-bottom, condition: HF and RP } }
  - { name: bilge hopper, date: 2025-06-26, inputs: { surface: bilge-hopper }, outcome: computed, values: { location: bilge-hopper, condition: HF and RP } }
  - { name: longitudinal bulkhead, date: 2025-06-26, inputs: { surface: longitudinal-bulkhead }, outcome: computed, values: { location: longitudinal-bulkhead, condition: RP } }
  - { name: side frame, date: 2025-06-26, inputs: { surface: side-frame }, outcome: computed, values: { location: side-frame, condition: none } }
