# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { efficiency: 1, framing: longitudinal, sigma_y: 315, S: 0.8, l_p: 3.2, t_b: 13, sigma_act: 170, phi: 1, tau: 60, d_o: 0 }
cases:
  - { name: a stout panel passes, outcome: pass, values: { sigma_c: 188.32682, tau_c: 151.6511 } }
  - { name: a thin one fails, inputs: { t_b: 10 }, outcome: fail, values: { sigma_c: 115.875, tau_c: 130.80328 } }
  - { name: a thin web in shear fails, inputs: { t_b: 6, sigma_act: 40, phi: 0.6, tau: 70 }, outcome: fail, values: { sigma_c: 51.530294, tau_c: 58.296712 } }
  - { name: framed between floors, inputs: { framing: transverse }, outcome: fail, values: { sigma_c: 71.848497, tau_c: 151.6511 } }
  - { name: on flat bars, inputs: { framing: transverse, s_fr: 800 }, outcome: fail, values: { sigma_c: 58.031479, tau_c: 151.6511 } }
  - { name: on bulb flats, inputs: { framing: transverse, s_fr: 800, frame_type: bulb }, outcome: fail, values: { sigma_c: 60.794882, tau_c: 151.6511 } }
  - { name: on angles, inputs: { framing: transverse, s_fr: 800, frame_type: angle }, outcome: fail, values: { sigma_c: 66.874371, tau_c: 151.6511 } }
  - { name: on floors at every frame, inputs: { framing: transverse, s_fr: 800, frame_type: floor }, outcome: fail, values: { sigma_c: 71.848497, tau_c: 151.6511 } }
  - { name: with an opening, inputs: { d_o: 0.5 }, outcome: fail, values: { sigma_c: 113.67837, tau_c: 129.8166 } }
  - { name: with a reinforced one, inputs: { d_o: 0.5, reinforced: true }, outcome: pass, values: { sigma_c: 188.32682, tau_c: 151.6511 } }
  - { name: a bare bilge, inputs: { bare_bilge: true }, outcome: not-applicable }
  - { name: a member outside the girder, inputs: { efficiency: 0 }, outcome: not-applicable }
  - { name: a panel of unknown size, inputs: { S: ~ }, outcome: incomplete }
