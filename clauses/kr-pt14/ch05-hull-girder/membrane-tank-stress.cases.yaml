date: 2022-07-01
inputs: { tank: lng-fuel, membrane: true }
cases:
  - { name: before the amendment, date: 2022-06-30, outcome: not-applicable }
  - { name: a membrane tank, outcome: survey }
  - { name: an independent tank, inputs: { membrane: false }, outcome: not-applicable }
