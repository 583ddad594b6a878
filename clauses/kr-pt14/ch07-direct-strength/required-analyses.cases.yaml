# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { L: 290, hold_analysis: true, global_analysis: true }
cases:
  - name: both analyses pass
    date: 2022-06-30
    outcome: pass
    unchecked: 1
  - name: 290 m needs the global analysis
    inputs: { global_analysis: false }
    outcome: fail
  - name: a shorter ship does not
    inputs: { L: 289.9, global_analysis: ~ }
    outcome: pass
    unchecked: 0
  - name: 150 m needs the hold analysis on 2022-07-01
    inputs: { L: 150, hold_analysis: false }
    outcome: fail
    surveys: 1
  - name: a shorter ship is left to a person on 2022-07-01
    inputs: { L: 149.9, hold_analysis: false }
    outcome: survey
    surveys: 1
  - name: 150 m needs the hold analysis on 2025-06-30
    date: 2025-06-30
    inputs: { L: 150, hold_analysis: false }
    outcome: fail
    surveys: 1
  - name: a shorter ship is left to a person on 2025-06-30
    date: 2025-06-30
    inputs: { L: 149.9, hold_analysis: false }
    outcome: survey
    surveys: 1
  - name: 150 m needs the hold analysis on 2025-07-01
    date: 2025-07-01
    inputs: { L: 150, hold_analysis: false }
    outcome: fail
    surveys: 1
  - name: a shorter ship is left to a person on 2025-07-01
    date: 2025-07-01
    inputs: { L: 149.9, hold_analysis: false }
    outcome: survey
    surveys: 1
  - name: before 2022 a shorter ship needs nothing
    date: 2022-06-30
    inputs: { L: 149.9 }
    outcome: not-applicable
