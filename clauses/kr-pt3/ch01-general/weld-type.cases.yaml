# Model-computed from the sources, apart from the clause and its function.
date: 2021-07-01
inputs: { joint: shell-boundary, t: 12.5, weld_off: partial, l_off: 300 }
cases:
  - { name: a thick shell boundary takes partial penetration, outcome: pass, values: { weld_req: partial }, surveys: 1 }
  - { name: at 12 mm it takes full, inputs: { t: 12 }, outcome: fail, values: { weld_req: full } }
  - { name: a full weld is gouged, inputs: { weld_off: full }, outcome: pass, surveys: 2 }
  - { name: a fillet fails, inputs: { weld_off: fillet }, outcome: fail }
  - { name: a short weld fails, inputs: { l_off: 299 }, outcome: fail }
  - { name: floor-at-hopper-knuckle takes full, inputs: { joint: floor-at-hopper-knuckle }, outcome: fail, values: { weld_req: full } }
  - { name: crane-pedestal takes full, inputs: { joint: crane-pedestal }, outcome: fail, values: { weld_req: full } }
  - { name: horn-or-shaft-bracket takes full, inputs: { joint: horn-or-shaft-bracket }, outcome: fail, values: { weld_req: full } }
  - { name: corrugation-to-bottom takes full, inputs: { joint: corrugation-to-bottom }, outcome: fail, values: { weld_req: full } }
  - { name: corrugation-to-stool takes full, inputs: { joint: corrugation-to-stool }, outcome: fail, values: { weld_req: full } }
  - { name: coaming-corner takes full, inputs: { joint: coaming-corner }, outcome: fail, values: { weld_req: full } }
  - { name: hopper-to-inner-hull takes partial, inputs: { joint: hopper-to-inner-hull }, outcome: pass, values: { weld_req: partial } }
  - { name: hopper-to-inner-bottom takes partial, inputs: { joint: hopper-to-inner-bottom }, outcome: pass, values: { weld_req: partial } }
  - { name: stool-side takes partial, inputs: { joint: stool-side }, outcome: pass, values: { weld_req: partial } }
  - { name: stool-floor takes partial, inputs: { joint: stool-floor }, outcome: pass, values: { weld_req: partial } }
  - { name: gusset-or-shedder takes partial, inputs: { joint: gusset-or-shedder }, outcome: pass, values: { weld_req: partial } }
  - { name: built-up-corrugation takes partial, inputs: { joint: built-up-corrugation }, outcome: pass, values: { weld_req: partial } }
  - { name: other-critical takes partial, inputs: { joint: other-critical }, outcome: pass, values: { weld_req: partial } }
  - { name: a groove of 39°, inputs: { alpha: 39 }, outcome: pass, warnings: 1 }
  - { name: a groove of 40°, inputs: { alpha: 40 }, outcome: pass }
  - { name: a groove of 60°, inputs: { alpha: 60 }, outcome: pass }
  - { name: a groove of 61°, inputs: { alpha: 61 }, outcome: pass, warnings: 1 }
  - { name: a bracket toe is no longer listed, inputs: { joint: coaming-bracket-toe }, outcome: not-applicable }
  - { name: before 2019 it is, date: 2019-06-30, inputs: { joint: coaming-bracket-toe, weld_off: full }, outcome: pass }
  - { name: and has the least extent, date: 2019-06-30, inputs: { joint: coaming-bracket-toe, weld_off: full, l_off: 299 }, outcome: fail }
  - { name: which other joints then lack, date: 2019-06-30, inputs: { l_off: ~ }, outcome: pass }
  - { name: a coaming corner is not yet listed, date: 2019-06-30, inputs: { joint: coaming-corner }, outcome: not-applicable }
  - { name: deleted, date: 2019-07-01, outcome: not-applicable }
  - { name: still deleted, date: 2021-06-30, outcome: not-applicable }
