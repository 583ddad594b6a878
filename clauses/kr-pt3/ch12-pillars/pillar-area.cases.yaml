# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { W: 1200, l: 4.2, k_0: 8.1, K: 1, A_off: 140 }
cases:
  - name: a stocky mild steel pillar passes
    outcome: pass
    values: { A_req: 121.55451 }
  - name: a pillar just short of its area fails
    inputs: { A_off: 121.5 }
    outcome: fail
  - name: high tensile steel needs less area
    inputs: { K: 0.72, A_off: 95 }
    outcome: pass
    values: { A_req: 91.360504 }
  - name: the erratum holds for an early contract too
    date: 2010-01-01
    outcome: pass
    values: { A_req: 121.55451 }
  - name: a very slender pillar is still in range
    inputs: { l: 5.43, k_0: 2 }
    outcome: fail
    values: { A_req: 53520 }
  - name: a denominator of zero is out of range
    inputs: { l: 5.44, k_0: 2 }
    outcome: out-of-range
  - name: a denominator just below zero is out of range
    inputs: { l: 5.45, k_0: 2 }
    outcome: out-of-range
  - name: "a negative denominator is out of range, not a pass"
    inputs: { l: 9, k_0: 2 }
    outcome: out-of-range
  - name: a missing load is incomplete
    inputs: { W: ~ }
    outcome: incomplete
  - { name: a pipe gives its own area and radius, inputs: { W: 1200, l: 4.2, K: ~, k_0: ~, A_off: ~, grade: AH36, profile: PIPE 318.5x14.3 }, outcome: pass, values: { A_off: 136.661165, k_0: 10.766971, A_req: 85.242381 } }
