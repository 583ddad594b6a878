date: 2022-07-01
cases:
  - { name: before LNG tanks, date: 2022-06-30, outcome: survey, surveys: 2 }
  - { name: with LNG tanks, outcome: survey, surveys: 2 }
