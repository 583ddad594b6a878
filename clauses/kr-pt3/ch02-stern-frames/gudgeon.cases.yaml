# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { d_p: 400, l_p: 440, h_off: 450, t_off: 100 }
cases:
  - name: a wall of exactly a quarter of the diameter passes
    outcome: pass
    values: { t_req: 100 }
  - name: a thinner wall fails
    inputs: { t_off: 99.9 }
    outcome: fail
  - name: a gudgeon shallower than the bearing fails
    inputs: { h_off: 439 }
    outcome: fail
  - name: a long bearing is allowed
    inputs: { l_p: 500, h_off: 500 }
    outcome: pass
  - name: before 2019 the depth need only match the diameter
    date: 2019-06-30
    inputs: { h_off: 400 }
    outcome: pass
  - name: before 2019 a depth below the diameter fails
    date: 2019-06-30
    inputs: { h_off: 399 }
    outcome: fail
  - name: before 2019 the longest bearing passes
    date: 2019-06-30
    inputs: { l_p: 480 }
    outcome: pass
  - name: before 2019 a longer bearing fails
    date: 2019-06-30
    inputs: { l_p: 481 }
    outcome: fail
  - name: before 2019 a bearing shorter than the diameter fails
    date: 2019-06-30
    inputs: { l_p: 399 }
    outcome: fail
  - { name: a ship outside Pt 4 Ch 1 104 needs no margin, date: 2022-01-01, inputs: { heavy_rudder: false, d_p: 400, l_p: 440, h_off: 450, t_off: 100 }, outcome: pass, surveys: 1, unchecked: 0 }
  - { name: a ship under it has the margin reviewed, date: 2022-01-01, inputs: { heavy_rudder: true, d_p: 400, l_p: 440, h_off: 450, t_off: 100 }, outcome: pass, surveys: 2, unchecked: 1 }
