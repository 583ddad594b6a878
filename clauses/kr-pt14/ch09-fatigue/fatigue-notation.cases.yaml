# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { fatigue_notation: FSA2, simplified_fatigue: true }
cases:
  - name: FSA2 with the simplified analysis passes
    date: 2022-06-30
    outcome: pass
    surveys: 1
  - name: FSA3 without it fails
    inputs: { fatigue_notation: FSA3, simplified_fatigue: false }
    outcome: fail
    surveys: 1
  - name: FSA1 needs no more
    date: 2025-06-30
    inputs: { fatigue_notation: FSA1 }
    outcome: pass
    surveys: 0
  - name: no notation asks nothing
    inputs: { fatigue_notation: none }
    outcome: not-applicable
  - name: the paragraph is gone in 2025
    date: 2025-07-01
    outcome: not-applicable
