date: 2022-07-01
inputs: { tank: ballast, load_set: WB-1, load_case: HSM-1, x_aft: 215, x_fwd: 245, y_stbd: 21, y_port: 25.5, z_top: 20 }
cases:
  - { name: forward and to port, inputs: { a_X: 1, a_Y: 2 }, outcome: computed, values: { x_0: 245, y_0: 25.5, z_0: 20 } }
  - { name: aft and to starboard, inputs: { a_X: -1, a_Y: -2 }, outcome: computed, values: { x_0: 215, y_0: 21 } }
  - { name: the sides swapped, inputs: { a_X: 1, a_Y: 1, y_stbd: 26 }, outcome: out-of-range }
