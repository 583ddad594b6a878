# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { component: panel, combination: S, eta_act: 0.78 }
cases:
  - name: a panel under S on 2022-06-30
    date: 2022-06-30
    inputs: { component: panel, combination: S }
    outcome: pass
    values: { eta_all: 0.8 }
  - name: a panel under A on 2022-06-30
    date: 2022-06-30
    inputs: { component: panel, combination: A }
    outcome: pass
    values: { eta_all: 1 }
  - name: a pillar under S on 2022-06-30
    date: 2022-06-30
    inputs: { component: pillar, combination: S }
    outcome: fail
    values: { eta_all: 0.65 }
  - name: a pillar under A on 2022-06-30
    date: 2022-06-30
    inputs: { component: pillar, combination: A }
    outcome: fail
    values: { eta_all: 0.75 }
  - name: a panel under S on 2022-07-01
    inputs: { component: panel, combination: S }
    outcome: pass
    values: { eta_all: 0.8 }
  - name: a panel under T on 2022-07-01
    inputs: { component: panel, combination: T }
    outcome: pass
    values: { eta_all: 1 }
  - name: a pillar under S on 2022-07-01
    inputs: { component: pillar, combination: S }
    outcome: fail
    values: { eta_all: 0.65 }
  - name: a pillar under T on 2022-07-01
    inputs: { component: pillar, combination: T }
    outcome: fail
    values: { eta_all: 0.75 }
  - name: a panel under S on 2025-07-01
    date: 2025-07-01
    inputs: { component: panel, combination: S }
    outcome: pass
    values: { eta_all: 0.8 }
  - name: a panel under S+D on 2025-07-01
    date: 2025-07-01
    inputs: { component: panel, combination: S+D }
    outcome: pass
    values: { eta_all: 1 }
  - name: a pillar under S on 2025-07-01
    date: 2025-07-01
    inputs: { component: pillar, combination: S }
    outcome: fail
    values: { eta_all: 0.65 }
  - name: a pillar under S+D on 2025-07-01
    date: 2025-07-01
    inputs: { component: pillar, combination: S+D }
    outcome: fail
    values: { eta_all: 0.75 }
  - name: a corrugation under S on 2025-07-01
    date: 2025-07-01
    inputs: { component: corrugation, combination: S }
    outcome: fail
    values: { eta_all: 0.72 }
  - name: a corrugation under S+D on 2025-07-01
    date: 2025-07-01
    inputs: { component: corrugation, combination: S+D }
    outcome: pass
    values: { eta_all: 0.9 }
  - name: a corrugation-without-stool under S on 2025-07-01
    date: 2025-07-01
    inputs: { component: corrugation-without-stool, combination: S }
    outcome: fail
    values: { eta_all: 0.65 }
  - name: a corrugation-without-stool under S+D on 2025-07-01
    date: 2025-07-01
    inputs: { component: corrugation-without-stool, combination: S+D }
    outcome: pass
    values: { eta_all: 0.81 }
  - name: testing has no value before 2022
    date: 2022-06-30
    inputs: { combination: T }
    outcome: out-of-range
  - name: a corrugation has no row before 2025
    date: 2025-06-30
    inputs: { component: corrugation }
    outcome: out-of-range
