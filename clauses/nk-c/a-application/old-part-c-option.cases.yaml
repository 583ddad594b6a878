# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { L_c: 199.5 }
cases:
  - { name: not offered before the amendment, date: 2024-12-25, outcome: not-applicable }
  - { name: a short ship may choose, date: 2024-12-26, outcome: survey, values: { eligible: "yes" } }
  - { name: an earlier contract may choose once it is submitted after the amendment, date: 2024-03-01, submission_date: 2024-12-26, outcome: survey }
  - { name: a ship of 200 m may not, date: 2024-12-31, inputs: { L_c: 200 }, outcome: not-applicable }
  - { name: a long sister ship may, date: 2024-12-31, inputs: { L_c: 300, sister: true }, outcome: survey }
  - { name: a sister ship contracted in 2025 may not, date: 2025-01-01, inputs: { L_c: 200, sister: true }, outcome: not-applicable }
  - { name: a short ship may until the end of 2027, date: 2027-12-31, outcome: survey }
  - { name: and not after, date: 2028-01-01, outcome: not-applicable }
  - { name: an unknown length does not close the option, inputs: { L_c: ~ }, outcome: survey }
