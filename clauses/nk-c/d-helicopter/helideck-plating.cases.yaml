# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { P: 60, S: 0.65, e: 2.2, sigma_Y: 315, t_off: 8.5 }
cases:
  - { name: one load, outcome: pass, values: { t_req: 7.79193722 } }
  - { name: two loads act together, inputs: { e: 0.4 }, outcome: fail, values: { t_req: 9.85610761 } }
  - { name: stiffeners too close, inputs: { S: 0.15 }, outcome: out-of-range }
  - { name: stiffeners just far enough, inputs: { S: 0.155 }, outcome: pass, values: { t_req: 1.26194527 } }
  - { name: the net thickness comes from the gross, inputs: { t_off: ~, t_gr: 9, t_c: 1.5 }, outcome: fail, values: { t_req: 7.79193722 } }
  - { name: earlier a helideck with the notation is covered, date: 2024-12-25, inputs: { HELIDK: true, area: helideck }, outcome: pass, values: { t_req: 7.79193722 } }
  - { name: earlier a ship without the notation is not, date: 2024-12-25, inputs: { HELIDK: false }, outcome: not-applicable }
  - { name: earlier a landing area is not, date: 2024-12-25, inputs: { HELIDK: true, area: landing-area }, outcome: not-applicable }
  - { name: "now a landing area is, by the submission date", date: 2024-03-01, submission_date: 2024-12-26, inputs: { HELIDK: false, area: landing-area }, outcome: pass, values: { t_req: 7.79193722 } }
