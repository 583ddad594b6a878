# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { L: 190, B: 38, D_c: 35, z: 30 }
cases:
  - name: the clause is not in force before 2021
    date: 2021-06-30
    outcome: not-applicable
  - name: a ship broader than it is high
    outcome: computed
    values: { T_theta: 25.635484, theta: 19.201281, a_y: 4.3308245 }
  - name: "a ship higher than it is broad, at a low deck"
    inputs: { B: 32.2, z: 5 }
    outcome: computed
    values: { T_theta: 23.584645, theta: 21.918756, a_y: 3.9442788 }
  - name: a roll angle near zero is still in range
    inputs: { B: 130, D_c: 130 }
    outcome: computed
    values: { T_theta: 49.40594, theta: 0.28018355, a_y: 2.1807614 }
  - name: a roll period of over 50 s is out of range
    inputs: { B: 140, D_c: 140 }
    outcome: out-of-range
