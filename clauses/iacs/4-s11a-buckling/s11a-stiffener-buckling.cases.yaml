# Model-computed from the sources, apart from the clause and its function.
date: 2025-09-01
inputs: { combination: bending, failure: plate, ends: fixed, M: 3000000, Q: -50000, I_y: 128, z_n: 7.8, z_foot: 0, q_v: 0.008, t_shear: 12, P: 115, s: 820, l: 3.1, R_eH: 355, R_eH_p: 315, t_p: 11.5, b_eff1: 554, A_s: 3887.5, I: 14840.6, Z_SI: 613.295, Z_PI: 1735.37, F_E: 31397500, c_f: 32.3904, tau_0: 86.9855, sigma_w: 6 }
cases:
  - { name: "the sea bends a bottom longitudinal, and its plating yields", outcome: pass, values: { eta: 0.829494244 } }
  - { name: "ballast bends it the other way, and its flange yields", inputs: { failure: stiffener, P: -140 }, outcome: pass, values: { eta: 0.928960801 } }
  - { name: the sea relieves its flange, inputs: { failure: stiffener, ends: reduced }, outcome: pass, values: { eta: 0.44467682 } }
  - { name: a greater moment fails it, inputs: { M: 4000000 }, outcome: fail, values: { eta: 1.10599233 } }
  - { name: shear adds to its lateral load, inputs: { combination: shear, z_foot: 6, q_v: 0.03, P: 0, c_f: 3 }, outcome: pass, values: { eta: 0.687817404 } }
  - { name: with all the bending and much shear, inputs: { q_v: 0.045, P: 20, c_f: 5 }, outcome: fail, values: { eta: 1.07281809 } }
  - { name: in tension only the shear counts, inputs: { M: -2000000, combination: shear, q_v: 0.03, P: 0 }, outcome: pass, values: { eta: 0.0848453867 } }
  - { name: ends that are not fixed, inputs: { ends: reduced, P: 60 }, outcome: pass, values: { eta: 0.872209111 } }
  - { name: the pressure alone yields it, inputs: { failure: stiffener, P: -700 }, outcome: fail, values: { eta: 1.74108978 } }
  - { name: a member counts in full unless it is said not to, outcome: pass, values: { efficiency: 1 } }
  - { name: one that counts in part takes the full stress, inputs: { efficiency: 0.5 }, outcome: pass }
  - { name: one that does not count takes none, inputs: { efficiency: 0 }, outcome: not-applicable }
  - { name: with no Euler load, inputs: { F_E: ~ }, outcome: incomplete }
