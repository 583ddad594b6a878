# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { supports: simple }
cases:
  - { name: simple supports, outcome: survey, surveys: 2 }
  - { name: inertia relief, inputs: { supports: inertia-relief }, outcome: survey, surveys: 2 }
  - { name: which is not allowed before 2021, date: 2021-06-30, inputs: { supports: inertia-relief }, outcome: fail }
  - { name: simple supports on 2019-06-30, date: 2019-06-30, outcome: pass, surveys: 2 }
  - { name: simple supports on 2019-07-01, date: 2019-07-01, outcome: pass, surveys: 2 }
  - { name: simple supports on 2020-06-30, date: 2020-06-30, outcome: pass, surveys: 2 }
  - { name: simple supports on 2020-07-01, date: 2020-07-01, outcome: pass, surveys: 2 }
