# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
cases:
  - name: transverse-attachment as welded
    inputs: { joint: transverse-attachment }
    outcome: computed
    values: { n: 0.25 }
  - name: transverse-attachment treated
    inputs: { joint: transverse-attachment, treated: true }
    outcome: computed
    values: { n: 0.2 }
  - name: transverse-butt as welded
    inputs: { joint: transverse-butt }
    outcome: computed
    values: { n: 0.2 }
  - name: transverse-butt treated
    inputs: { joint: transverse-butt, treated: true }
    outcome: computed
    values: { n: 0.1 }
  - name: longitudinal-weld as welded
    inputs: { joint: longitudinal-weld }
    outcome: computed
    values: { n: 0.1 }
  - name: longitudinal-weld treated
    inputs: { joint: longitudinal-weld, treated: true }
    outcome: computed
    values: { n: 0.1 }
  - name: on-flat-or-bulb as welded
    inputs: { joint: on-flat-or-bulb }
    outcome: computed
    values: { n: 0 }
  - name: on-flat-or-bulb treated
    inputs: { joint: on-flat-or-bulb, treated: true }
    outcome: computed
    values: { n: 0 }
  - name: longitudinal-attachment as welded
    inputs: { joint: longitudinal-attachment }
    outcome: computed
    values: { n: 0.2 }
  - name: longitudinal-attachment treated
    inputs: { joint: longitudinal-attachment, treated: true }
    outcome: computed
    values: { n: 0.1 }
  - name: supported-attachment as welded
    inputs: { joint: supported-attachment }
    outcome: computed
    values: { n: 0.1 }
  - name: supported-attachment treated
    inputs: { joint: supported-attachment, treated: true }
    outcome: computed
    values: { n: 0 }
