# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { helicopter: landing-area }
cases:
  - { name: a landing area is covered, date: 2024-12-26, outcome: survey }
  - { name: earlier it was not, date: 2024-12-25, outcome: not-applicable }
  - { name: a helideck always was, date: 2024-12-25, inputs: { helicopter: helideck }, outcome: survey }
  - { name: no helicopter, inputs: { helicopter: none }, outcome: not-applicable }
