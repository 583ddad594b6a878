date: 2025-07-01
inputs: { y_deck: 16, z_deck: 17, curved: false }
cases:
  - { name: bottom on the centreline, inputs: { role: bottom, y_min: 0, y_max: 1, z_min: 0, z_max: 0 }, outcome: computed, values: { part: keel } }
  - { name: bottom clear of it, inputs: { role: bottom, y_min: 1, y_max: 4, z_min: 0, z_max: 0 }, outcome: computed, values: { part: bottom } }
  - { name: a curved side strake low down, inputs: { role: side, y_min: 14, y_max: 16, z_min: 1, z_max: 3, curved: true }, outcome: computed, values: { part: bilge } }
  - { name: side up to the deck, inputs: { role: side, y_min: 16, y_max: 16, z_min: 14, z_max: 17 }, outcome: computed, values: { part: sheer } }
  - { name: side below it, inputs: { role: side, y_min: 16, y_max: 16, z_min: 11, z_max: 14 }, outcome: computed, values: { part: side } }
  - { name: deck at the side, inputs: { role: strength-deck, y_min: 14, y_max: 16, z_min: 17, z_max: 17 }, outcome: computed, values: { part: stringer-plate } }
  - { name: deck further in, inputs: { role: strength-deck, y_min: 12, y_max: 14, z_min: 17, z_max: 17 }, outcome: computed, values: { part: strength-deck } }
  - { name: a deck on the double bottom, inputs: { role: deck, z_min: 1.7, z_max: 1.7, z_db: 1.7 }, outcome: computed, values: { part: inner-bottom } }
  - { name: a bulkhead within it, inputs: { role: bulkhead, z_min: 0, z_max: 1.7, z_db: 1.7 }, outcome: computed, values: { part: girder } }
  - { name: a low deck in a single bottom, inputs: { role: deck, z_min: 0.9, z_max: 0.9 }, outcome: computed, values: { part: deck } }
  - { name: the stringer plate drawn as a stringer, inputs: { role: stringer, y_min: 14, y_max: 16, z_min: 17, z_max: 17 }, outcome: computed, values: { part: stringer-plate } }
  - { name: a deck beside it, inputs: { role: deck, y_min: 12, y_max: 14, z_min: 17, z_max: 17.1 }, outcome: computed, values: { part: strength-deck } }
  - { name: a deck further up the camber, inputs: { role: deck, runs_on: true, y_min: 10, y_max: 12, z_min: 17.1, z_max: 17.2 }, outcome: computed, values: { part: strength-deck } }
  - { name: an inner side up to a cambered deck, inputs: { role: bulkhead, z_min: 14, z_max: 17.11, z_camber: 17.1, z_db: 1.7 }, outcome: computed, values: { part: bulkhead, deck_level: below } }
  - { name: one that runs on up as the coaming, inputs: { role: bulkhead, z_min: 14, z_max: 17.5, z_camber: 17.1, z_db: 1.7 }, outcome: computed, values: { part: bulkhead, deck_level: aloft } }
  - { name: a low coaming beneath the crown, inputs: { role: bulkhead, z_min: 16.99, z_max: 17.3, z_camber: 17.4, z_db: 1.7 }, outcome: computed, values: { part: bulkhead, deck_level: aloft } }
  - { name: a second deck, inputs: { role: deck, y_min: 14, y_max: 16, z_min: 14, z_max: 14 }, outcome: computed, values: { part: deck } }
  - { name: a rounded gunwale drawn as deck, inputs: { role: strength-deck, curved: true, y_min: 16, y_max: 16.6, z_min: 16.4, z_max: 17 }, outcome: computed, values: { part: sheer } }
  - { name: a round camber, inputs: { role: strength-deck, curved: true, y_min: 14, y_max: 16, z_min: 17, z_max: 17.1 }, outcome: computed, values: { part: stringer-plate } }
