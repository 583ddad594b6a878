date: 2022-07-01
inputs: { L: 350, B: 51, T_SC: 16, T_BAL: 9.6, C_B: 0.7, bilge_keel: true, load_set: SEA-1 }
cases:
  - { name: full load, outcome: computed, values: { theta: 15.039703, phi: 5.18599161, a_surge: 0.724209111, a_sway: 1.26736594, a_heave: 2.26315347, a_roll: 0.0186997129, a_pitch: 0.023159389, R: 20.125 } }
  - { name: ballast exchange, inputs: { load_set: WB-2 }, outcome: computed, values: { theta: 14.3082579, phi: 4.14879328, a_surge: 0.579367289, a_sway: 1.01389276, a_heave: 1.81052278, a_roll: 0.0286987005, a_pitch: 0.0185275112, R: 15.645 } }
  - { name: no bilge keels, inputs: { bilge_keel: false }, outcome: computed, values: { theta: 18.0476436, phi: 5.18599161, a_surge: 0.724209111, a_sway: 1.26736594, a_heave: 2.26315347, a_roll: 0.0224396555, a_pitch: 0.023159389, R: 20.125 } }
  - { name: a roll period of 49.5 s, inputs: { GM_full: 0.692 }, outcome: computed }
  - { name: a roll period of 50.5 s, inputs: { GM_full: 0.665 }, outcome: out-of-range }
  - { name: a static set, inputs: { load_set: COL }, outcome: not-applicable }
