# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { analysis: fe, t_gr: 40, t_c: 3, n: 0.25, t_2_gr: 20, l_leg: 16 }
cases:
  - name: a thick plate in a model before 2022
    date: 2022-06-30
    outcome: computed
    values: { f_thick: 1.15016332 }
  - name: the toe distance governs before 2022
    date: 2022-06-30
    inputs: { square_attachment: true }
    outcome: computed
    values: { f_thick: 1.03504606 }
  - name: a wide attachment gains nothing before 2022
    date: 2022-06-30
    inputs: { square_attachment: true, t_2_gr: 70 }
    outcome: computed
    values: { f_thick: 1.15016332 }
  - name: a bulb needs no correction before 2022
    date: 2022-06-30
    inputs: { analysis: simplified, flat_or_bulb: true }
    outcome: computed
    values: { f_thick: 1 }
  - name: a thick plate in a model from 2022
    outcome: computed
    values: { f_thick: 1.16120615 }
  - name: the toe distance governs from 2022
    inputs: { square_attachment: true }
    outcome: computed
    values: { f_thick: 1.04264789 }
  - name: a wide attachment gains nothing from 2022
    inputs: { square_attachment: true, t_2_gr: 70 }
    outcome: computed
    values: { f_thick: 1.16120615 }
  - name: a bulb needs no correction from 2022
    inputs: { analysis: simplified, flat_or_bulb: true }
    outcome: computed
    values: { f_thick: 1 }
  - name: the simplified analysis stays net
    inputs: { analysis: simplified, square_attachment: true }
    outcome: computed
    values: { f_thick: 1.15016332 }
  - name: the thinnest plate needs no correction
    inputs: { t_gr: 0.5 }
    outcome: computed
    values: { f_thick: 1 }
  - name: a plate all corroded is out of range
    date: 2022-06-30
    inputs: { t_gr: 1.5 }
    outcome: out-of-range
  - name: the joint gives the exponent
    inputs: { n: ~, joint: transverse-butt }
    outcome: computed
    values: { f_thick: 1.1270092 }
