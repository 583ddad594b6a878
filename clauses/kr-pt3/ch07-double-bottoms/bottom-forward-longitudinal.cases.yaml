# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { K: 0.78, C: 0.85, P: 400, s: 0.7, l: 1.6, Z_off: 260 }
cases:
  - name: close longitudinals carry their spacing
    outcome: pass
    values: { a: 0.7, Z_req: 251.87635 }
  - name: close floors narrow the loaded breadth
    inputs: { l: 0.8, Z_off: 55 }
    outcome: fail
    values: { a: 0.6192, Z_req: 55.700656 }
  - { name: a bow at the deep limit is exempt, inputs: { K: 1, C: 1, P: 400, s: 0.7, l: 1.6, Z_off: 400, L: 200, d_F: 7.4 }, outcome: not-applicable }
  - { name: a lighter bow is checked, inputs: { K: 1, C: 1, P: 400, s: 0.7, l: 1.6, Z_off: 400, L: 200, d_F: 7.39 }, outcome: pass }
  - { name: the limit stops growing at 230 m, inputs: { K: 1, C: 1, P: 400, s: 0.7, l: 1.6, Z_off: 400, L: 300, d_F: 8.51 }, outcome: not-applicable }
  - { name: a long ship just under it, inputs: { K: 1, C: 1, P: 400, s: 0.7, l: 1.6, Z_off: 400, L: 300, d_F: 8.5 }, outcome: pass }
  - { name: pressure and coefficient come from the hull form, inputs: { K: ~, C: ~, P: ~, s: 0.7, l: 1.6, Z_off: 600, grade: A, L: 196, V: 18, C_b: 0.6, d_F: 3.5, b_F: 4, x_F: 25 }, outcome: pass, values: { Z_req: 569.13194 } }
  - { name: the span limits the plate of a profile, inputs: { Z_off: ~, profile: L 250x90x10/15, plate: 700x16 }, outcome: pass, values: { b_e: 320, Z_off: 468.43215 } }
  - { name: the spacing limits it, inputs: { s: 0.3, Z_off: ~, profile: L 250x90x10/15, plate: 700x16 }, outcome: pass, values: { b_e: 300, Z_off: 465.97021 } }
  - { name: a profile with no plate has no modulus, inputs: { Z_off: ~, profile: L 250x90x10/15 }, outcome: incomplete }
