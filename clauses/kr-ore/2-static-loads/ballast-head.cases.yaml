# Model-computed from the sources, apart from the clause and its function.
date: 2019-11-05
inputs: { L: 322, z_top: 28.5, z_over: 29.26, l_t: 40, b_t: 13.5, z: 4.5 }
cases:
  - name: low in the tank the static head governs
    outcome: computed
    values: { h_W: 24.38 }
  - name: near the top motion governs
    inputs: { z: 27 }
    outcome: computed
    values: { h_W: 3.60883075 }
  - name: a small tank has no allowance
    inputs: { l_t: 8, b_t: 6, z: 27 }
    outcome: computed
    values: { h_W: 1.88 }
  - name: above the tank
    inputs: { z: 29 }
    outcome: out-of-range
  - name: an overflow height given from the deck
    inputs: { z_over: 0.76 }
    outcome: out-of-range
  - name: it was so before the amendment too
    date: 2019-11-04
    outcome: computed
    values: { h_W: 24.38 }
