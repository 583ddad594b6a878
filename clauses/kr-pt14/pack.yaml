format: 1
id: kr-pt14
title: KR Rules Part 14, Structural Rules for Container Ships
society: KR
society_name: Korean Register
ship_types: [container]
current_to: 2025-07-01

notices:
  amendment-2022:
    title: Amendment to Pt 14 effective 2022-07-01, by contract date
  edition-2025:
    title: Consolidated 2025 edition of Pt 14, from an unofficial copy
    inferred: true

symbols:
  L: { of: ship, unit: m, means: Rule length, above: 0 }
  B: { of: ship, unit: m, means: Moulded breadth, above: 0 }
  D: { of: ship, unit: m, means: Moulded depth, above: 0 }
  T_SC: { of: ship, unit: m, means: Scantling draught, above: 0 }
  T_BAL: { of: ship, unit: m, means: Ballast draught amidships, above: 0 }
  C_B: { of: ship, means: Block coefficient at the scantling draught, above: 0, max: 1 }

  x: { unit: m, means: Distance forward of the aft end of the rule length }
  y: { unit: m, means: Distance to port of the centreline }
  z: { unit: m, means: Height above the base line, min: 0 }
  k: { means: Material factor, above: 0, max: 1, from: kr-pt14/material-factor, onerous: higher }
  R_eH: { unit: N/mm2, means: Specified minimum yield stress, above: 0, from: kr-pt14/material-factor, onerous: lower }
