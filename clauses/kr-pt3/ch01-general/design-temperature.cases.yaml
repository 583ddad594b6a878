# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { polar: true, PST: -40, t_D: -27 }
cases:
  - { name: at the polar limit, outcome: pass, values: { t_D_max: -27 } }
  - { name: too mild for the certificate, date: 2019-06-30, inputs: { t_D: -26.5 }, outcome: fail }
  - { name: "no certificate, no limit", inputs: { polar: false, PST: ~ }, outcome: survey }
  - { name: a ship that does not say is warned, inputs: { polar: ~, PST: ~ }, outcome: survey, warnings: 1 }
