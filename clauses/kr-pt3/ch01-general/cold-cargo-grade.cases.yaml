# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { t: 12, t_c: -20, grade_off: D }
cases:
  - { name: 10 mm at -15 °C, inputs: { t: 10, t_c: -15 }, outcome: pass, values: { grade_req: A } }
  - { name: 10.5 mm at -15.5 °C in high tensile steel, inputs: { t: 10.5, t_c: -15.5, grade_off: DH36 }, outcome: pass, values: { grade_req: AH } }
  - { name: 15 mm at -25 °C, inputs: { t: 15, t_c: -25 }, outcome: pass, values: { grade_req: B } }
  - { name: 15.5 mm at -25.5 °C in high tensile steel, inputs: { t: 15.5, t_c: -25.5, grade_off: DH36 }, outcome: pass, values: { grade_req: DH } }
  - { name: 20 mm at -35 °C, inputs: { t: 20, t_c: -35 }, outcome: pass, values: { grade_req: D } }
  - { name: 20.5 mm at -35.5 °C in high tensile steel, inputs: { t: 20.5, t_c: -35.5, grade_off: DH36 }, outcome: pass, values: { grade_req: DH } }
  - { name: 25 mm at -45 °C, inputs: { t: 25, t_c: -45 }, outcome: pass, values: { grade_req: D } }
  - { name: 25.5 mm at -45.5 °C in high tensile steel, inputs: { t: 25.5, t_c: -45.5, grade_off: DH36 }, outcome: fail, values: { grade_req: EH } }
  - { name: 30 mm at -55 °C, inputs: { t: 30, t_c: -55 }, outcome: fail, values: { grade_req: E } }
  - { name: 30.5 mm at -10.5 °C in high tensile steel, inputs: { t: 30.5, t_c: -10.5, grade_off: DH36 }, outcome: pass, values: { grade_req: DH } }
  - { name: 35 mm at -15 °C, inputs: { t: 35, t_c: -15 }, outcome: pass, values: { grade_req: D } }
  - { name: 35.5 mm at -15.5 °C in high tensile steel, inputs: { t: 35.5, t_c: -15.5, grade_off: DH36 }, outcome: pass, values: { grade_req: DH } }
  - { name: 45 mm at -25 °C, inputs: { t: 45, t_c: -25 }, outcome: pass, values: { grade_req: D } }
  - { name: 45.5 mm at -25.5 °C in high tensile steel, inputs: { t: 45.5, t_c: -25.5, grade_off: DH36 }, outcome: fail, values: { grade_req: EH } }
  - { name: 50 mm at -35 °C, inputs: { t: 50, t_c: -35 }, outcome: fail, values: { grade_req: E } }
  - { name: 50.5 mm at -35.5 °C in high tensile steel, inputs: { t: 50.5, t_c: -35.5, grade_off: DH36 }, outcome: out-of-range }
  - { name: a cargo at −10 °C is exempt, inputs: { t_c: -10 }, outcome: not-applicable }
  - { name: colder than the table, inputs: { t_c: -55.5 }, outcome: out-of-range }
  - { name: "before 2019, 10 mm at -10.5 °C", date: 2019-06-30, inputs: { t: 10, t_c: -10.5 }, outcome: pass, values: { grade_req: B }, warnings: 1 }
  - { name: "before 2019, 10.5 mm at -20 °C", date: 2019-06-30, inputs: { t: 10.5, t_c: -20 }, outcome: fail, values: { grade_req: E }, warnings: 1 }
  - { name: "before 2019, 15 mm at -10 °C", date: 2019-06-30, inputs: { t: 15, t_c: -10 }, outcome: pass, values: { grade_req: A }, warnings: 1 }
  - { name: "before 2019, 15.5 mm at 0 °C", date: 2019-06-30, inputs: { t: 15.5, t_c: 0 }, outcome: pass, values: { grade_req: B }, warnings: 1 }
  - { name: "before 2019, 30 mm at 0 °C", date: 2019-06-30, inputs: { t: 30, t_c: 0 }, outcome: pass, values: { grade_req: B }, warnings: 1 }
  - { name: "before 2019, 30.5 mm at 0 °C", date: 2019-06-30, inputs: { t: 30.5, t_c: 0 }, outcome: pass, values: { grade_req: D }, warnings: 1 }
  - { name: "before 2019, 40 mm at 0 °C", date: 2019-06-30, inputs: { t: 40, t_c: 0 }, outcome: pass, values: { grade_req: D }, warnings: 1 }
  - { name: "before 2019, 40.5 mm at 0 °C", date: 2019-06-30, inputs: { t: 40.5, t_c: 0 }, outcome: fail, values: { grade_req: E }, warnings: 1 }
  - { name: "before 2019, 50 mm at 0 °C", date: 2019-06-30, inputs: { t: 50, t_c: 0 }, outcome: fail, values: { grade_req: E }, warnings: 1 }
  - { name: "before 2019, 50.5 mm at 0 °C", date: 2019-06-30, inputs: { t: 50.5, t_c: 0 }, outcome: out-of-range, warnings: 1 }
  - { name: "before 2019, 12 mm at -20.5 °C", date: 2019-06-30, inputs: { t: 12, t_c: -20.5 }, outcome: out-of-range, warnings: 1 }
