# Model-computed from the sources, apart from the clause and its function.
date: 2022-01-01
inputs: { L: 196, V: 18, C_b: 0.6, d_F: 3.5, b_F: 4, x_F: 25 }
cases:
  - { name: at 12 knots, inputs: { V: 12 }, outcome: computed, values: { P: 173.85112, C: 0.91205212 } }
  - { name: at 14.7 knots, inputs: { V: 14.7 }, outcome: computed, values: { P: 282.80173, C: 0.91205212 } }
  - { name: at 16.1 knots, inputs: { V: 16.1 }, outcome: computed, values: { P: 445.98402, C: 0.91205212 } }
  - { name: at 17.5 knots, inputs: { V: 17.5 }, outcome: computed, values: { P: 604.10109, C: 0.91205212 } }
  - { name: at 18.9 knots, inputs: { V: 18.9 }, outcome: computed, values: { P: 792.90206, C: 0.91205212 } }
  - { name: at 20.3 knots, inputs: { V: 20.3 }, outcome: computed, values: { P: 1022.9415, C: 0.91205212 } }
  - { name: at 22 knots, inputs: { V: 22 }, outcome: computed, values: { P: 1270.6943, C: 0.91205212 } }
  - { name: near the stem, inputs: { x_F: 8 }, outcome: computed, values: { P: 462.59661, C: 0.91205212 } }
  - { name: a flat bottom reaches the limit, inputs: { b_F: 12 }, outcome: computed, values: { P: 1557.7197, C: 0.91205212 } }
  - { name: a deeper bow, inputs: { d_F: 4.8 }, outcome: computed, values: { P: 599.23764, C: 1 } }
  - { name: a much deeper bow, inputs: { d_F: 9 }, outcome: computed, values: { P: 599.23764, C: 1 } }
  - { name: a fuller ship, inputs: { C_b: 0.75, x_F: 8 }, outcome: computed, values: { P: 507.29193, C: 0.91205212 }, warnings: 1 }
  - { name: a very full ship, inputs: { C_b: 0.83, x_F: 8 }, outcome: computed, values: { P: 596.68258, C: 0.91205212 }, warnings: 1 }
  - { name: a long ship at the limit of fullness, inputs: { L: 150, C_b: 0.7, V: 15 }, outcome: computed, values: { P: 518.0633, C: 1 }, warnings: 1 }
  - { name: a shorter one, inputs: { L: 149.5, C_b: 0.7, V: 15 }, outcome: computed, values: { P: 520.69207, C: 1 } }
  - { name: a finer one, inputs: { L: 150, C_b: 0.69, V: 15 }, outcome: computed, values: { P: 518.0633, C: 1 } }
  - { name: "a short, fine and fast ship", inputs: { L: 100, V: 14, C_b: 0.7 }, outcome: out-of-range }
  - { name: a slower one, inputs: { L: 100, V: 13.9, C_b: 0.7 }, outcome: computed, values: { P: 788.02992, C: 1 } }
  - { name: a fuller fast one, inputs: { L: 100, V: 14, C_b: 0.71 }, outcome: computed, values: { P: 793.6992, C: 1 } }
  - { name: a fast ship of 150 m, inputs: { L: 150, V: 19 }, outcome: out-of-range }
  - { name: a fast ship just longer, inputs: { L: 150.5, V: 19 }, outcome: computed, values: { P: 1119.8192, C: 1 } }
