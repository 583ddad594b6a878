demands:
  - clause: kr-pt3/racking-applicability
    what: a racking assessment
    shown_by: [racking-model, racking-element]
