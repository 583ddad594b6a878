# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 150, B: 24, category: sheer-strake, amidships: true, b_off: 1550 }
cases:
  - { name: a sheer strake amidships is class III, outcome: pass, values: { material_class: III, grade_min: A, b_req: 1550 } }
  - { name: a narrow one fails, inputs: { b_off: 1549 }, outcome: fail }
  - { name: toward the ends it is class II, inputs: { amidships: false, L: 260 }, outcome: survey, values: { material_class: II, grade_min: A } }
  - { name: at 250 m there is no least grade, inputs: { L: 250, b_off: 1800 }, outcome: pass, values: { grade_min: A, b_req: 1800 } }
  - { name: a longer ship needs grade E, inputs: { L: 250.5, b_off: 1800, category: stringer-plate }, outcome: pass, values: { grade_min: E } }
  - { name: a coaming needs grade D, inputs: { category: hatch-coaming, amidships: false }, outcome: computed, values: { material_class: II, grade_min: D } }
  - { name: side shell is class I, inputs: { category: side-shell }, outcome: computed, values: { material_class: I } }
  - { name: strength deck amidships is class II, inputs: { category: strength-deck }, outcome: computed, values: { material_class: II } }
  - { name: and class I toward the ends, inputs: { category: strength-deck, amidships: false }, outcome: computed, values: { material_class: I } }
  - { name: a hatch corner is class III anywhere, inputs: { category: hatch-corner, amidships: false }, outcome: computed, values: { material_class: III } }
  - { name: a bulkhead strake of the least breadth, inputs: { category: transverse-bulkhead, b_off: 600 }, outcome: pass }
  - { name: a narrower bulkhead strake, inputs: { category: wing-tank-bulkhead, b_off: 599 }, outcome: fail }
  - { name: a ship 70 m broad, inputs: { category: strake-at-bulkhead, B: 70 }, outcome: pass, surveys: 1 }
  - { name: a broader ship needs three strakes, inputs: { category: strake-at-bulkhead, B: 70.5 }, outcome: pass, surveys: 2 }
  - { name: no category gives no class, inputs: { category: ~ }, outcome: not-applicable }
