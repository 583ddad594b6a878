# An invented ship, with faults put in on purpose to show how they are reported.
format: 1

ship:
  name: Example Petrel
  society: KR
  type: general-cargo
  yard: Example Shipyard
  hull_number: H-1903
  contract_date: 2020-03-02
  submission_date: 2020-08-17
  L: 152
  B: 24.6
  d: 8.9
  C_b: 0.66
  V: 17
  t_D: -30
  polar: false

document:
  number: H-1903-C01
  revision: A
  note: An invented ship, with faults put in on purpose.

members:
  - { id: P-01, kind: pillar, location: Fr. 42 CL, drawing: H-210, W: 1200 kN, l: 4200 mm, k_0: 8.1, K: 1, A_off: 140 }
  # Short of area by less than the usual rounding would show.
  - { id: P-02, kind: pillar, location: Fr. 66 CL, drawing: H-210, W: 1200 kN, l: 4200 mm, k_0: 8.1, K: 1, A_off: 121.55 }
  # The radius of gyration is missing.
  - { id: P-03, kind: pillar, location: Fr. 90 CL, drawing: H-210, W: 950 kN, l: 4200 mm, K: 1, A_off: 110 }
  # Too slender for the formula.
  - { id: P-04, kind: pillar, location: Fr. 114 CL, drawing: H-210, W: 120 kN, l: 7.5, k_0: 2.6, K: 1, A_off: 24 }
  # The grade is not tough enough.
  - { id: EP-01, kind: exposed-plate, location: Sheer strake, drawing: H-120, material_class: III, t: 22, grade_off: DH36 }
  # Too thin, even for a given pressure that is lower than the hull form's.
  - { id: FP-01, kind: flare-plate, location: Fr. 182, drawing: H-130, X: 146, D_z: 13, beta: 44, gamma: 30, P: 420, S: 0.7, S_long: 2.4, sigma_y: 235, t_off: 11 }
  # The clause was out of the rules on the contract date.
  - { id: W-01, kind: partial-penetration-weld, location: Sea chest to shell, drawing: H-900, t: 18, f: 4 }
