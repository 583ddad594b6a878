# Model-computed from the sources, apart from the clause and its function.
date: 2022-07-01
inputs: { component: panel, element: shell, free_edge: false, method_off: SP-A }
cases:
  - name: before 2022 the figures decide
    date: 2022-06-30
    outcome: survey
  - name: a pillar has no method
    inputs: { component: pillar }
    outcome: not-applicable
  - name: longitudinal-panel takes SP-A
    inputs: { element: longitudinal-panel }
    outcome: pass
    values: { method_req: SP-A }
  - name: shell takes SP-A
    inputs: { element: shell }
    outcome: pass
    values: { method_req: SP-A }
  - name: longitudinal-bulkhead takes SP-A
    inputs: { element: longitudinal-bulkhead }
    outcome: pass
    values: { method_req: SP-A }
  - name: bench takes SP-A
    inputs: { element: bench }
    outcome: pass
    values: { method_req: SP-A }
  - name: girder-in-line-with-bench takes SP-A
    inputs: { element: girder-in-line-with-bench }
    outcome: pass
    values: { method_req: SP-A }
  - name: bulkhead takes SP-A
    inputs: { element: bulkhead }
    outcome: pass
    values: { method_req: SP-A }
  - name: tight-side-web takes SP-A
    inputs: { element: tight-side-web }
    outcome: pass
    values: { method_req: SP-A }
  - name: tight-floor takes SP-A
    inputs: { element: tight-floor }
    outcome: pass
    values: { method_req: SP-A }
  - name: side-web-at-box-bracket takes SP-A
    inputs: { element: side-web-at-box-bracket }
    outcome: pass
    values: { method_req: SP-A }
  - name: upper-deck takes SP-B
    inputs: { element: upper-deck }
    outcome: fail
    values: { method_req: SP-B }
  - name: side-stringer takes SP-B
    inputs: { element: side-stringer }
    outcome: fail
    values: { method_req: SP-B }
  - name: bottom-girder takes SP-B
    inputs: { element: bottom-girder }
    outcome: fail
    values: { method_req: SP-B }
  - name: side-web takes SP-B
    inputs: { element: side-web }
    outcome: fail
    values: { method_req: SP-B }
  - name: floor takes SP-B
    inputs: { element: floor }
    outcome: fail
    values: { method_req: SP-B }
  - name: box-girder takes SP-B
    inputs: { element: box-girder }
    outcome: fail
    values: { method_req: SP-B }
  - name: support-web takes SP-B
    inputs: { element: support-web }
    outcome: fail
    values: { method_req: SP-B }
  - name: support-stringer takes SP-B
    inputs: { element: support-stringer }
    outcome: fail
    values: { method_req: SP-B }
  - name: irregular-bulkhead takes UP-A
    inputs: { element: irregular-bulkhead }
    outcome: fail
    values: { method_req: UP-A }
  - name: irregular-tight-side-web takes UP-A
    inputs: { element: irregular-tight-side-web }
    outcome: fail
    values: { method_req: UP-A }
  - name: hatch-coaming takes UP-B
    inputs: { element: hatch-coaming }
    outcome: fail
    values: { method_req: UP-B }
  - name: irregular-side-web takes UP-B
    inputs: { element: irregular-side-web }
    outcome: fail
    values: { method_req: UP-B }
  - name: passage-web takes UP-B
    inputs: { element: passage-web }
    outcome: fail
    values: { method_req: UP-B }
  - name: duct-keel-web takes UP-B
    inputs: { element: duct-keel-web }
    outcome: fail
    values: { method_req: UP-B }
  - name: bilge-web takes UP-B
    inputs: { element: bilge-web }
    outcome: fail
    values: { method_req: UP-B }
  - name: tight-bilge-web takes UP-B
    inputs: { element: tight-bilge-web }
    outcome: fail
    values: { method_req: UP-B }
  - name: box-bracket takes UP-B
    inputs: { element: box-bracket }
    outcome: fail
    values: { method_req: UP-B }
  - name: a free edge turns SP-A into SP-B
    inputs: { element: tight-floor, free_edge: true }
    outcome: fail
    values: { method_req: SP-B }
  - name: and UP-A into UP-B
    inputs: { element: irregular-bulkhead, free_edge: true, method_off: UP-B }
    outcome: pass
    values: { method_req: UP-B }
  - name: a stool has no row before 2025
    date: 2025-06-30
    inputs: { element: stool }
    outcome: out-of-range
  - name: then it takes SP-A
    date: 2025-07-01
    inputs: { element: stool }
    outcome: pass
  - name: and its diaphragm UP-B
    date: 2025-07-01
    inputs: { element: stool-diaphragm }
    outcome: fail
    values: { method_req: UP-B }
