# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 100, V: 12, C_b: 0.72, d_F: 2, x_off: 21, z_off: 0.2 }
cases:
  - { name: at 11 knots, inputs: { V: 11 }, outcome: pass, values: { a: 0, x_req: 15, z_req: 0.1 }, surveys: 1 }
  - { name: at 11.05 knots, inputs: { V: 11.05 }, outcome: pass, values: { a: 0, x_req: 17.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 12.5 knots, inputs: { V: 12.5 }, outcome: pass, values: { a: 0, x_req: 17.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 12.55 knots, inputs: { V: 12.55 }, outcome: pass, values: { a: 0, x_req: 20, z_req: 0.1 }, surveys: 1 }
  - { name: at 14 knots, inputs: { V: 14 }, outcome: pass, values: { a: 0, x_req: 20, z_req: 0.1 }, surveys: 1 }
  - { name: at 14.05 knots, inputs: { V: 14.05 }, outcome: fail, values: { a: 0, x_req: 22.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 15 knots, inputs: { V: 15 }, outcome: fail, values: { a: 0, x_req: 22.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 15.05 knots, inputs: { V: 15.05 }, outcome: fail, values: { a: 0, x_req: 25, z_req: 0.1 }, surveys: 1 }
  - { name: at 16 knots, inputs: { V: 16 }, outcome: fail, values: { a: 0, x_req: 25, z_req: 0.1 }, surveys: 1 }
  - { name: at 16.05 knots, inputs: { V: 16.05 }, outcome: fail, values: { a: 0, x_req: 27.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 17 knots, inputs: { V: 17 }, outcome: fail, values: { a: 0, x_req: 27.5, z_req: 0.1 }, surveys: 1 }
  - { name: at 17.05 knots, inputs: { V: 17.05 }, outcome: fail, values: { a: 0, x_req: 30, z_req: 0.1 }, surveys: 1 }
  - { name: a fine ship goes further, inputs: { C_b: 0.65 }, outcome: pass, values: { a: 2.5, x_req: 20, z_req: 0.1 }, surveys: 2 }
  - { name: a barely fine one, inputs: { C_b: 0.69 }, outcome: pass, values: { a: 0.5, x_req: 18, z_req: 0.1 }, surveys: 2 }
  - { name: a very fine one, inputs: { C_b: 0.55 }, outcome: fail, values: { a: 5, x_req: 22.5, z_req: 0.1 }, surveys: 2 }
  - { name: but not at a deeper draught, inputs: { C_b: 0.55, d_F: 2.5 }, outcome: pass, values: { a: 0, x_req: 17.5, z_req: 0.125 }, surveys: 1 }
  - { name: nor at 150 m, inputs: { C_b: 0.55, L: 150 }, outcome: fail, values: { a: 0, x_req: 22.5, z_req: 0.1 }, surveys: 1 }
  - { name: too low a strake, inputs: { z_off: 0.09 }, outcome: fail, values: { a: 0, x_req: 17.5, z_req: 0.1 }, surveys: 1 }
  - { name: a deep bow is exempt, inputs: { d_F: 3.7 }, outcome: not-applicable }
  - { name: a bow just lighter, inputs: { d_F: 3.69 }, outcome: pass, values: { a: 0, x_req: 17.5, z_req: 0.1845 }, surveys: 1 }
  - { name: the limit stops growing at 230 m, inputs: { L: 300, d_F: 8.51 }, outcome: not-applicable }
  - { name: a long ship just under it, inputs: { L: 300, d_F: 8.5 }, outcome: fail, values: { a: 0, x_req: 45, z_req: 0.425 }, surveys: 1 }
