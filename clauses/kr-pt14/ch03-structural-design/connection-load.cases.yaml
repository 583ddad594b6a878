# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { P_1: 180, P_2: 160, s_1: 840, s_2: 800, S_1: 3.6, S_2: 3.2, phi_w1: 90, phi_w2: 75, connected: true, A_w: 18, A_1: 40, f_c: 1.6 }
cases:
  - name: the two paths share the load
    outcome: computed
    values: { W: 434.410168, W_1: 216.730894, W_2: 217.679273 }
  - name: short spans reach the limit of the aspect ratio
    inputs: { S_1: 2, S_2: 2.2, phi_w1: 80 }
    outcome: computed
    values: { W: 246.673002, W_1: 125.243767, W_2: 121.429236 }
  - name: a loose web stiffener takes nothing
    inputs: { connected: false }
    outcome: computed
    values: { W: 434.410168, W_1: 434.410168, W_2: 0 }
  - name: a tiny web stiffener is out of range
    inputs: { A_w: 1 }
    outcome: out-of-range
  - name: a small share is still worked
    inputs: { P_1: 1, P_2: 1, A_w: 3 }
    outcome: computed
    values: { W: 2.54222419, W_1: 2.3308437, W_2: 0.211380485 }
  - name: S_1 of half the spacing is out of range
    inputs: { S_1: 0.42 }
    outcome: out-of-range
  - name: S_1 just longer is worked
    inputs: { S_1: 0.4201 }
    outcome: computed
    values: { W: 185.529318, W_1: 94.1991641, W_2: 91.3301541 }
  - name: S_2 of half the spacing is out of range
    inputs: { S_2: 0.4 }
    outcome: out-of-range
  - name: S_2 just longer is worked
    inputs: { S_2: 0.4001 }
    outcome: computed
    values: { W: 248.895302, W_1: 126.372099, W_2: 122.523203 }
