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
