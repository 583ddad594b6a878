declarations:
  - applies_to: [fe-element, ore-fine-mesh-element, ore-opening-corner]
    input: direction
    choice: longitudinal
    effect: The member is allowed the higher share of the yield stress in every condition.
    confirm: each of them is part of a member that runs fore and aft.
  - applies_to: [fe-element, ore-fine-mesh-element, ore-opening-corner, ore-buckling-panel]
    input: beam_sea
    choice: true
    effect: The milder limits of the beam sea are used.
    confirm: each result is from a BSR or BSP load case of the midship model.
  - applies_to: [moment-target, shear-target]
    input: wave
    choice: none
    effect: The target has no wave load.
    confirm: each is a condition to which Tables 5 to 7 give none.
