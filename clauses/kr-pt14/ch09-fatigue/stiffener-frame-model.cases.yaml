# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { t_gr: 14, t_c: 3, S: 3.2, n_spacings: 4, l_fwd: 1.6, l_aft: 1.6, mesh_off: 14, n_zone: 5, lapped_lug: true, t_ecc: 28 }
cases:
  - name: a gross model passes from 2022
    outcome: pass
    values: { t_w: 14 }
  - name: and fails before
    date: 2022-06-30
    outcome: fail
    values: { t_w: 12.5 }
  - name: a narrow model fails
    inputs: { n_spacings: 3 }
    outcome: fail
  - name: a model short forward fails
    inputs: { l_fwd: 1.5 }
    outcome: fail
  - name: a model short aft fails
    inputs: { l_aft: 1.5 }
    outcome: fail
  - name: a coarse mesh fails
    inputs: { mesh_off: 15 }
    outcome: fail
  - name: a small zone fails
    inputs: { n_zone: 4 }
    outcome: fail
  - name: a thin eccentricity element fails
    inputs: { t_ecc: 14 }
    outcome: fail
  - name: no lug needs no eccentricity element
    inputs: { lapped_lug: false, t_ecc: ~ }
    outcome: pass
    surveys: 1
