# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
cases:
  - name: a midship model for several ports
    inputs: { region: mid, multi_port: true }
    outcome: survey
    surveys: 4
  - name: a fore model for one port
    inputs: { region: fore, multi_port: false }
    outcome: survey
    surveys: 4
  - name: the notation must be known
    inputs: { region: mid }
    outcome: incomplete
  - name: it was so before the amendment too
    date: 2019-11-04
    inputs: { region: mid, multi_port: true }
    outcome: survey
    surveys: 4
