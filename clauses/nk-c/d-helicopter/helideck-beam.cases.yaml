# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { P: 60, l: 2.8, l_1: 2.2, sigma_Y: 315, Z_off: 130 }
cases:
  - { name: one load governs, outcome: pass, values: { M: 29.4, Z_req: 116.666667 } }
  - { name: two close loads govern, inputs: { l_1: 0.5 }, outcome: fail, values: { M: 44.6035714, Z_req: 176.998299 } }
  - { name: a second load far beyond the span is ignored, inputs: { l_1: 12 }, outcome: pass, values: { M: 29.4, Z_req: 116.666667 } }
  - { name: earlier a helideck with the notation is covered, date: 2024-12-25, inputs: { HELIDK: true, area: helideck }, outcome: pass, values: { M: 29.4, Z_req: 116.666667 } }
  - { name: earlier a ship without the notation is not, date: 2024-12-25, inputs: { HELIDK: false }, outcome: not-applicable }
  - { name: earlier a landing area is not, date: 2024-12-25, inputs: { HELIDK: true, area: landing-area }, outcome: not-applicable }
  - { name: "now a landing area is, by the submission date", date: 2024-03-01, submission_date: 2024-12-26, inputs: { HELIDK: false, area: landing-area }, outcome: pass, values: { M: 29.4, Z_req: 116.666667 } }
