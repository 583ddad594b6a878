# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, B: 57, D: 28.5, T_SC: 21.4, C_B: 0.85, bilge_keel: true }
cases:
  - name: the rule's own radius of gyration and metacentric height
    outcome: computed
    values: { T_theta: 9.73656222, theta: 21.8458812, T_phi: 16.3740097, phi: 6.24501256, a_0: 0.275705798, a_surge: 0.676168469, a_sway: 1.48757063, a_heave: 2.70467388, a_roll: 0.158779849, a_pitch: 0.0240741851, R: 14.25 }
  - name: the loading manual gives them
    inputs: { k_r: 13.4, GM: 10.6 }
    outcome: computed
    values: { T_theta: 9.49500222, theta: 21.9769453, T_phi: 16.3740097, phi: 6.24501256, a_0: 0.275705798, a_surge: 0.676168469, a_sway: 1.48757063, a_heave: 2.70467388, a_roll: 0.167963258, a_pitch: 0.0240741851, R: 14.25 }
  - name: without bilge keels the ship rolls further
    inputs: { bilge_keel: false }
    outcome: computed
    values: { T_theta: 9.73656222, theta: 26.2150574, T_phi: 16.3740097, phi: 6.24501256, a_0: 0.275705798, a_surge: 0.676168469, a_sway: 1.48757063, a_heave: 2.70467388, a_roll: 0.190535819, a_pitch: 0.0240741851, R: 14.25 }
  - name: a shallow draught lowers the centre of rotation
    inputs: { T_SC: 12 }
    outcome: computed
    values: { T_theta: 9.73656222, theta: 21.8458812, T_phi: 16.3740097, phi: 6.24501256, a_0: 0.275705798, a_surge: 0.676168469, a_sway: 1.48757063, a_heave: 2.70467388, a_roll: 0.158779849, a_pitch: 0.0240741851, R: 13.125 }
  - name: a very tender ship hardly rolls
    inputs: { GM: 0.45 }
    outcome: computed
    values: { T_theta: 49.0062885, theta: 0.53916169, T_phi: 16.3740097, phi: 6.24501256, a_0: 0.275705798, a_surge: 0.676168469, a_sway: 1.48757063, a_heave: 2.70467388, a_roll: 0.000154686533, a_pitch: 0.0240741851, R: 14.25 }
  - name: a roll period beyond the formula
    inputs: { GM: 0.3 }
    outcome: out-of-range
  - name: before the amendment there is no such clause
    date: 2019-11-04
    outcome: not-applicable
