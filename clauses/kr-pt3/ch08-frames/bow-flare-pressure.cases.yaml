# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 190, B: 32.2, d: 9.5, D_1: 30, C_b: 0.58, V: 20, X: 182, D_z: 16, beta: 42, gamma: 32 }
cases:
  - name: "a car carrier before 2019, with heel"
    date: 2019-06-30
    outcome: computed
    values: { beta_0: 30.640362, K_p: 8.0320765, v_n: 9.7530617, P: 528.95629 }
  - name: a low-sided ship before 2019 has no heel
    date: 2019-06-30
    inputs: { D_1: 15, beta: 35 }
    outcome: computed
    values: { beta_0: 21.772453, K_p: 16.46655, v_n: 9.3935285, P: 685.84708 }
  - name: the same point under the 2019 formulas
    date: 2019-07-01
    outcome: computed
    values: { beta_0: 16.282818, K_p: 27.313026, v_n: 8.2547163, P: 680.2014 }
  - name: the aft end of the zone
    date: 2019-07-01
    inputs: { X: 152 }
    outcome: computed
    values: { beta_0: 16.67781, K_p: 26.605987, v_n: 5.1264789, P: 260.4539 }
  - name: the aft part of the zone before 2019
    date: 2019-06-30
    inputs: { X: 160 }
    outcome: computed
    values: { beta_0: 29.562777, K_p: 8.668962, v_n: 9.0382202, P: 474.45951 }
  - name: a ship of over 200 m
    date: 2019-07-01
    inputs: { L: 260, X: 240, beta: 50 }
    outcome: computed
    values: { beta_0: 14.51044, K_p: 31.51248, v_n: 8.8648704, P: 829.79366 }
  - name: a ship of over 400 m
    date: 2019-07-01
    inputs: { L: 410, X: 400 }
    outcome: computed
    values: { beta_0: 24.332041, K_p: 13.066921, v_n: 11.232487, P: 873.48799 }
  - name: "a blunt bow, at over 30 degrees of impact"
    date: 2019-07-01
    inputs: { gamma: 62 }
    outcome: computed
    values: { beta_0: 31.069193, K_p: 7.7970081, v_n: 9.6197779, P: 504.02478 }
  - name: a point below the load line
    date: 2019-07-01
    inputs: { D_z: 8 }
    outcome: computed
    values: { beta_0: 18.613336, K_p: 22.752295, v_n: 8.4418254, P: 661.85663 }
  - name: a high point has no vertical velocity
    date: 2019-07-01
    inputs: { D_z: 33 }
    outcome: computed
    values: { beta_0: 19.575269, K_p: 20.512904, v_n: 4.6254796, P: 187.33334 }
  - name: a ship at rest has no longitudinal velocity
    date: 2019-07-01
    inputs: { V: 0, X: 155 }
    outcome: computed
    values: { beta_0: 16.722987, K_p: 26.526295, v_n: 1.9065371, P: 35.993209 }
  - name: before 2019 a small vertical velocity needs no warning
    date: 2019-06-30
    inputs: { D_z: 28.24 }
    outcome: computed
    values: { beta_0: 31.875672, K_p: 7.3805746, v_n: 4.9097948, P: 126.44302 }
  - name: before 2019 a negative vertical velocity is warned of
    date: 2019-06-30
    inputs: { D_z: 28.99 }
    outcome: computed
    values: { beta_0: 32.137886, K_p: 7.2519479, v_n: 4.4587109, P: 103.04713 }
    warnings: 1
  - name: an impact angle of 10 to 15 degrees
    date: 2019-07-01
    inputs: { X: 182, D_z: 19, beta: 30, gamma: 8 }
    outcome: computed
    values: { beta_0: 13.790085, K_p: 34.298355, v_n: 5.1234161, P: 290.95576 }
  - name: an impact angle of 6 to 10 degrees
    date: 2019-07-01
    inputs: { X: 182, D_z: 19, beta: 46, gamma: 8 }
    outcome: computed
    values: { beta_0: 8.9191198, K_p: 65.280618, v_n: 5.450827, P: 481.73776 }
  - name: an impact angle of 4 to 6 degrees
    date: 2019-07-01
    inputs: { X: 182, D_z: 19, beta: 63, gamma: 8 }
    outcome: computed
    values: { beta_0: 5.6733375, K_p: 120.41033, v_n: 5.6472739, P: 778.75685 }
  - name: an impact angle of 3 to 4 degrees
    date: 2019-07-01
    inputs: { X: 182, D_z: 19, beta: 83, gamma: 8 }
    outcome: computed
    values: { beta_0: 3.7480226, K_p: 195.1105, v_n: 5.7552779, P: 1143.2655 }
  - name: an impact angle of under 3 degrees
    date: 2019-07-01
    inputs: { X: 215, D_z: 19, beta: 87, gamma: 8 }
    outcome: computed
    values: { beta_0: 2.7650702, K_p: 255.85, v_n: 8.8910802, P: 3315.6098 }
  - name: a point far ahead of the bow is out of range
    inputs: { X: 229 }
    outcome: out-of-range
  - name: the foremost point in range
    date: 2019-07-01
    inputs: { X: 228 }
    outcome: computed
    values: { beta_0: 14.67781, K_p: 30.898293, v_n: 12.028875, P: 1510.5788 }
  - name: a point so high that the shell angle nearly vanishes
    date: 2019-07-01
    inputs: { D_z: 66.1 }
    outcome: computed
    values: { beta_0: 54.828237, K_p: 2.2252629, v_n: 8.5598214, P: 251.83443 }
  - name: a point higher still is out of range
    inputs: { D_z: 67 }
    outcome: out-of-range
  - name: an impact angle of 6 to 10 degrees before 2019
    date: 2019-06-30
    inputs: { X: 182, D_z: 19, beta: 78, gamma: 8, D_1: 15 }
    outcome: computed
    values: { beta_0: 8.9554132, K_p: 64.847304, v_n: 7.2090842, P: 838.82741 }
  - name: the steepest bands before 2019 lie out of range
    date: 2019-06-30
    inputs: { X: 262, D_1: 15, D_z: 19, beta: 88, gamma: 8 }
    outcome: out-of-range
  - name: a point aft of the zone
    inputs: { X: 151 }
    outcome: not-applicable
  - name: the flare test is not yet in force
    date: 2020-06-30
    inputs: { K_v: 0.2, K_f: 0.2 }
    outcome: computed
  - name: a ship that only reaches the flare limit is exempt
    date: 2020-07-01
    inputs: { K_v: 0.2, K_f: 0.2 }
    outcome: not-applicable
  - name: a ship over the flare limit is checked
    date: 2020-07-01
    inputs: { K_v: 0.2, K_f: 0.21 }
    outcome: computed
  - name: without its coefficients the flare is taken as large
    date: 2020-07-01
    outcome: computed
