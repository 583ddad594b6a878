date: 2022-07-01
inputs: { L: 350, B: 51, n: 12000, W_cont: 14, x: 175, M_st_off: 290000 }
cases:
  - { name: amidships, outcome: pass, values: { M_st: 282744, f_st: 1 } }
  - { name: too small a design moment, inputs: { M_st_off: 280000 }, outcome: fail }
  - { name: near the stern, date: 2025-06-30, inputs: { x: 35 }, outcome: pass, values: { M_st: 141372 } }
  - { name: near the bow, inputs: { x: 332.5 }, outcome: pass, values: { f_st: 0.25 } }
  - { name: aft of the rule length, inputs: { x: -3 }, outcome: pass, values: { M_st: 0 } }
  - { name: no taper from 2025, date: 2025-07-01, inputs: { x: 35 }, outcome: pass, values: { M_st: 282744 } }
  - { name: the total weight given directly, date: 2022-06-30, inputs: { n: ~, W_cont: ~, W_total: 168000 }, outcome: pass, values: { M_st: 282744 } }
  - { name: a given total comes before the count, date: 2022-06-30, inputs: { W_total: 200000 }, outcome: fail, values: { M_st: 336600 } }
  - { name: but not from 2022, inputs: { W_total: 1000 }, outcome: pass, values: { M_st: 282744 } }
  - { name: passing by the taper alone, inputs: { x: 35, M_st_off: 282700 }, outcome: pass, warnings: 1 }
  - { name: passing without it, inputs: { x: 35, M_st_off: 282744 }, outcome: pass }
  - { name: the weight of one container before 2022, date: 2022-06-30, outcome: pass, values: { M_st: 282744 } }
  - { name: just under 500 m, inputs: { L: 499.5 }, outcome: pass }
  - { name: 500 m, inputs: { L: 500 }, outcome: out-of-range }
  - { name: a total given as one container, inputs: { W_cont: 100.5 }, outcome: fail, warnings: 1 }
  - { name: the most that may be one container, inputs: { W_cont: 100 }, outcome: fail }
  - { name: one container with no count, date: 2022-06-30, inputs: { n: ~ }, outcome: incomplete }
