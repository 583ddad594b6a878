# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { HELIDK: true, helideck: true }
cases:
  - { name: a helideck has the notation, date: 2024-12-26, outcome: pass }
  - { name: a landing area may not have it, inputs: { helideck: false }, outcome: fail }
  - { name: a landing area has none, inputs: { HELIDK: false, helideck: false }, outcome: pass }
  - { name: earlier the society judged, date: 2024-12-25, outcome: survey }
  - { name: earlier there was nothing to see without it, date: 2024-12-25, inputs: { HELIDK: false }, outcome: not-applicable }
