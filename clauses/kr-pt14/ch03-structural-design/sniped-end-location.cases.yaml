# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { zone: other }
cases:
  - name: zone other is allowed on 2022-06-30
    date: 2022-06-30
    inputs: { zone: other }
    outcome: pass
  - name: zone shell is barred on 2022-06-30
    date: 2022-06-30
    inputs: { zone: shell }
    outcome: fail
  - name: zone near-engines is barred on 2022-06-30
    date: 2022-06-30
    inputs: { zone: near-engines }
    outcome: fail
  - name: zone other is allowed on 2022-07-01
    inputs: { zone: other }
    outcome: pass
  - name: zone shell is barred on 2022-07-01
    inputs: { zone: shell }
    outcome: fail
  - name: zone propeller-impulse is barred on 2022-07-01
    inputs: { zone: propeller-impulse }
    outcome: fail
  - name: zone other is allowed on 2025-06-30
    date: 2025-06-30
    inputs: { zone: other }
    outcome: pass
  - name: zone shell is barred on 2025-06-30
    date: 2025-06-30
    inputs: { zone: shell }
    outcome: fail
  - name: zone shell-impact is barred on 2025-06-30
    date: 2025-06-30
    inputs: { zone: shell-impact }
    outcome: fail
  - name: zone other is allowed on 2025-07-01
    date: 2025-07-01
    inputs: { zone: other }
    outcome: pass
  - name: zone shell is allowed on 2025-07-01
    date: 2025-07-01
    inputs: { zone: shell }
    outcome: pass
  - name: zone shell-impact is barred on 2025-07-01
    date: 2025-07-01
    inputs: { zone: shell-impact }
    outcome: fail
  - name: no exception can be made before 2022
    date: 2022-06-30
    inputs: { zone: shell, exception_agreed: true }
    outcome: fail
  - name: an agreed exception passes with a warning
    inputs: { zone: shell, exception_agreed: true }
    outcome: pass
    warnings: 1
