# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { t: 18, f: 3 }
cases:
  - name: the clause holds until mid 2019
    date: 2019-06-30
    inputs: { f: 6 }
    outcome: pass
    values: { f_max: 6 }
  - name: it is then deleted
    date: 2019-07-01
    inputs: { f: 9 }
    outcome: not-applicable
  - name: it stays deleted for two years
    date: 2021-06-30
    inputs: { f: 9 }
    outcome: not-applicable
  - name: it returns in 2021
    outcome: pass
    values: { f_max: 6 }
  - name: too small a root face fails
    inputs: { f: 2.9 }
    outcome: fail
  - name: too large a root face fails
    inputs: { f: 6.1 }
    outcome: fail
  - name: no root face at all fails
    inputs: { f: 0 }
    outcome: fail
  - { name: a full penetration weld has no root face, date: 2021-07-01, inputs: { weld_off: full }, outcome: not-applicable }
