date: 2022-07-01
cases:
  - { name: from the spaces on each side, inputs: { t_gr_off: 14, tank: ballast, other_side: container-hold }, outcome: survey, values: { t_off: 12 } }
  - { name: a thin plate has a limited addition, inputs: { t_gr_off: 6, tank: ballast, other_side: ballast }, outcome: survey, values: { t_off: 5 } }
