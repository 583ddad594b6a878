format: 1
id: kr-pt3
title: KR Rules and Guidance Part 3, Hull Structures
society: KR
society_name: Korean Register
ship_types: [general-cargo, bulk-carrier, ore-carrier, container, tanker, gas-carrier, car-carrier, car-ferry, ro-ro, passenger, fishing, other]
current_to: 2025-07-01

notices:
  amendment-2019:
    title: Amendment to Pt 3 effective 2019-07-01. It names no basis, so the contract date is taken
  drafts-2021:
    title: Review drafts of Pt 3, 2020-09 to 2021-01
    inferred: true
  edition-2025:
    title: Consolidated 2025 edition of Pt 3, from an unofficial copy
    inferred: true

symbols:
  L: { of: ship, unit: m, means: Rule length, above: 0 }
  B: { of: ship, unit: m, means: Moulded breadth, above: 0 }
  D: { of: ship, unit: m, means: Moulded depth, above: 0 }
  d: { of: ship, unit: m, means: Draught to the load line, above: 0 }
  C_b: { of: ship, means: Block coefficient, above: 0, max: 1 }
  V: { of: ship, unit: kn, means: Speed, min: 0 }
  d_F: { of: ship, unit: m, means: Draught at the bow in ordinary ballast, above: 0 }
  service_area:
    of: ship
    tex: '\mathrm{area}'
    means: Area for which the ship is classed
    choices: [unrestricted, coastal, smooth-water]
  K_v: { of: ship, means: Speed coefficient in the rules' test for large flare, from: kr-pt3/flare-coefficients, onerous: higher }
  K_f: { of: ship, means: Flare coefficient in the rules' test for large flare, from: kr-pt3/flare-coefficients, onerous: higher }

  grade:
    means: Steel grade
    choices: [A, B, D, E, AH32, AH36, AH40, DH32, DH36, DH40, EH32, EH36, EH40, FH32, FH36, FH40]
  K: { means: Material factor, above: 0, from: kr-pt3/material-factor, onerous: higher }
  sigma_y: { unit: N/mm2, means: Specified yield stress, above: 0, from: kr-pt3/material-factor, onerous: lower }
  X: { unit: m, means: Distance forward of the aft end of the rule length, min: 0 }
  D_z: { unit: m, means: Height of the point above the base line, min: 0 }
