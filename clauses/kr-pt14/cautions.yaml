demands:
  - clause: kr-pt14/required-analyses
    criterion: Cargo hold analysis
    what: a finite element analysis of its cargo holds
  - clause: kr-pt14/required-analyses
    criterion: Global analysis
    what: a finite element analysis of its whole hull

declarations:
  - applies_to: tank-stiffener
    input: direction
    choice: transverse
    effect: No hull girder stress is counted.
    confirm: none of them runs fore and aft.
    doubts:
      - when: '\mathrm{orientation} = \text{horizontal} \land \mathrm{element} = \text{longitudinal-bulkhead}'
        because: a horizontal stiffener on a longitudinal bulkhead runs fore and aft
      - when: '\sigma_{hg} \ne 0 \lor \sigma_{hog} \ne 0 \lor \sigma_{sag} \ne 0 \lor \sigma_{slh} \ne 0 \lor \sigma_{wt} \ne 0'
        because: the design also gives a hull girder stress there
  - applies_to: tank-plate
    input: stiffening
    choice: other
    effect: No hull girder stress is counted.
    confirm: none of them is part of the hull girder.
    doubts:
      - when: '\sigma_{hg} \ne 0 \lor \sigma_{hog} \ne 0 \lor \sigma_{sag} \ne 0 \lor \sigma_{slh} \ne 0 \lor \sigma_{wt} \ne 0'
        because: the design also gives a hull girder stress there
  - applies_to: [panel-stiffener, web-stiffener]
    input: direction
    choice: transverse
    effect: Unless it is sniped, the stiffener has the lower slenderness coefficient.
    confirm: none of them runs fore and aft.
  - applies_to: [tank-plate, tank-stiffener]
    input: other_side
    choice: same-tank
    effect: Only sloshing presses on them.
    confirm: each lies wholly inside its tank.
  - applies_to: [tank, space]
    input: cellular
    choice: true
    effect: The least sloshing pressure is the lower one.
    confirm: double hull structure restrains the liquid in each.
  - applies_to: cross-section
    input: tug_zone
    choice: false
    effect: The side is not strengthened for tugs.
    confirm: the shell expansion plan marks no place for tugs at the section.
  - applies_to: space
    input: holds
    choice: void
    effect: Its walls take no corrosion addition on that face in a local check, and no liquid presses on them.
    confirm: none of them is a hold, a pipe tunnel or a tank.
  - applies_to: space
    input: holds
    choice: accommodation
    effect: Its plating takes no corrosion addition on that face, not even its floor.
    confirm: none of them is a passage, a store or a void.
  - applies_to: [strake, tank-plate]
    input: material
    choice: stainless
    effect: Neither face takes a corrosion addition.
    confirm: each is of stainless steel throughout.
    doubts:
      - when: '\mathrm{grade} \in \{\text{A}, \text{B}, \text{D}, \text{E}, \text{AH32}, \text{DH32}, \text{EH32}, \text{FH32}, \text{AH36}, \text{DH36}, \text{EH36}, \text{FH36}, \text{AH40}, \text{DH40}, \text{EH40}, \text{FH40}, \text{AH47}, \text{DH47}, \text{EH47}, \text{FH47}\}'
        because: the grade is that of a carbon steel
  - applies_to: [strake, tank-plate]
    input: material
    choice: clad-to-tank
    effect: One face takes no corrosion addition.
    confirm: each is clad with stainless steel on that face.
  - applies_to: [strake, tank-plate]
    input: material
    choice: clad-to-beyond
    effect: One face takes no corrosion addition.
    confirm: each is clad with stainless steel on that face.
