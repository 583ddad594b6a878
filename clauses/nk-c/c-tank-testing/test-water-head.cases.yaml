# Model-computed from the sources, apart from the clause and its function.
date: 2025-06-26
inputs: { z_top: 12, h_air: 0.76, z_PV: 2, z_bd: 13 }
cases:
  - { name: a cargo oil tank under the least head, inputs: { compartment: cargo-oil-tank }, outcome: computed, values: { z_ST: 14.4 } }
  - { name: a cargo oil tank with a tall air pipe, inputs: { compartment: cargo-oil-tank, h_air: 3.1 }, outcome: computed, values: { z_ST: 15.1 } }
  - { name: a cargo oil tank with a high vapour pressure, inputs: { compartment: cargo-oil-tank, z_PV: 7 }, outcome: computed, values: { z_ST: 19 } }
  - { name: a fuel oil tank under the least head, inputs: { compartment: fuel-oil-tank }, outcome: computed, values: { z_ST: 14.4 } }
  - { name: a fuel oil tank with a tall air pipe, inputs: { compartment: fuel-oil-tank, h_air: 3.1 }, outcome: computed, values: { z_ST: 15.1 } }
  - { name: a fuel oil tank with a high vapour pressure, inputs: { compartment: fuel-oil-tank, z_PV: 7 }, outcome: computed, values: { z_ST: 19 } }
  - { name: a chemical tank under the least head, inputs: { compartment: chemical-tank }, outcome: computed, values: { z_ST: 14.4 } }
  - { name: a chemical tank with a tall air pipe, inputs: { compartment: chemical-tank, h_air: 3.1 }, outcome: computed, values: { z_ST: 14.4 } }
  - { name: a chemical tank with a high vapour pressure, inputs: { compartment: chemical-tank, z_PV: 7 }, outcome: computed, values: { z_ST: 19 } }
  - { name: a low fuel tank is tested to the bulkhead deck, inputs: { compartment: fuel-oil-tank, z_top: 2 }, outcome: computed, values: { z_ST: 13 } }
  - { name: a duct under the pump, inputs: { compartment: ballast-duct, z_bp: 30, z_PRV: 25 }, outcome: computed, values: { z_ST: 30 } }
  - { name: a duct under its relief valve, inputs: { compartment: ballast-duct, z_bp: 30, z_PRV: 35 }, outcome: computed, values: { z_ST: 35 } }
  - { name: a hull built to Old Part C is beyond the library, inputs: { old_part_c: true }, outcome: out-of-range }
