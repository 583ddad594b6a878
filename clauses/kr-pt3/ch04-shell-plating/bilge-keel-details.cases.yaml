# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { t_off: 14, t_web: 14, ends: tapered, taper: 3, e_w: 50, holes: true, d_hole: 25, W: 20 }
cases:
  - { name: every detail at its limit, outcome: pass }
  - { name: a thick web, inputs: { t_web: 14.5 }, outcome: fail }
  - { name: a steep taper, inputs: { taper: 2.9 }, outcome: fail }
  - { name: a rounded end has no taper, inputs: { ends: rounded, taper: ~ }, outcome: pass }
  - { name: 49 mm from the end, inputs: { e_w: 49 }, outcome: fail }
  - { name: 100 mm from the end, inputs: { e_w: 100 }, outcome: pass }
  - { name: 101 mm from the end, inputs: { e_w: 101 }, outcome: fail }
  - { name: a small hole, inputs: { d_hole: 24 }, outcome: fail }
  - { name: a hole no wider than W, inputs: { W: 25 }, outcome: fail }
  - { name: a web with no holes, inputs: { holes: false, d_hole: ~, W: ~ }, outcome: pass }
  - { name: with no details it is left to the surveyor, inputs: { t_web: ~, ends: ~, taper: ~, e_w: ~, holes: ~, d_hole: ~, W: ~ }, outcome: survey, warnings: 6 }
  - { name: before the clause, date: 2019-06-30, outcome: not-applicable }
  - { name: a steep taper fails though the shape is not given, inputs: { ends: ~, taper: 1 }, outcome: fail }
  - { name: a small hole fails though holes are not declared, inputs: { holes: ~, d_hole: 10 }, outcome: fail }
