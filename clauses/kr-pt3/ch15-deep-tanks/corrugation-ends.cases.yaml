# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { d_0: 600, d_H: 1500 }
cases:
  - { name: deck below and girder above, inputs: { foot: deck, head: girder }, outcome: computed, values: { C: 1 } }
  - { name: deck below and deck above, inputs: { foot: deck, head: deck }, outcome: computed, values: { C: 1.5 } }
  - { name: deck below and stool above, inputs: { foot: deck, head: stool }, outcome: computed, values: { C: 1.35 } }
  - { name: stool below and girder above, inputs: { foot: stool, head: girder }, outcome: computed, values: { C: 1.5 } }
  - { name: stool below and deck above, inputs: { foot: stool, head: deck }, outcome: computed, values: { C: 1.2 } }
  - { name: stool below and stool above, inputs: { foot: stool, head: stool }, outcome: computed, values: { C: 1 } }
  - { name: a narrow stool, inputs: { foot: stool, head: deck, d_H: 1490 }, outcome: out-of-range }
