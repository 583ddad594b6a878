# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { modelled: false, h: 4.5, h_0: 0.9, l_0: 0.6 }
cases:
  - name: a manhole may be left out
    outcome: pass
    values: { g_0: 1.01068376, f_tau: 1.25 }
  - name: just under half the web
    inputs: { h_0: 2.2 }
    outcome: pass
    values: { g_0: 1.0261742, f_tau: 1.95652174 }
  - name: half the web may not
    inputs: { h_0: 2.25 }
    outcome: fail
    values: { g_0: 1.02735043, f_tau: 2 }
  - name: just short enough
    inputs: { l_0: 5.7 }
    outcome: pass
    values: { g_0: 1.9642094, f_tau: 1.25 }
  - name: too long
    inputs: { l_0: 5.9 }
    outcome: fail
    values: { g_0: 2.0330603, f_tau: 1.25 }
  - name: a large opening that is modelled
    inputs: { h_0: 3, modelled: true }
    outcome: survey
    values: { g_0: 1.06153846, f_tau: 3 }
  - name: no web is left
    inputs: { h_0: 4.5 }
    outcome: out-of-range
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: pass
    values: { g_0: 1.01068376, f_tau: 1.25 }
