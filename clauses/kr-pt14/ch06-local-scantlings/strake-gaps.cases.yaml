date: 2025-07-01
inputs: { contents: void }
cases:
  - { name: a tank boundary, inputs: { part: bulkhead, holds_1: ballast, holds_2: container-hold }, outcome: not-applicable, values: { l_section: 0 }, unchecked: 0 }
  - { name: a coaming, inputs: { part: coaming }, outcome: not-applicable, unchecked: 1 }
  - { name: a framed passage, inputs: { part: side, holds_1: dry, frames: 800 }, outcome: not-applicable, unchecked: 2 }
  - { name: closely framed, inputs: { part: side, holds_1: void, holds_2: sea, frames: 0.5 }, outcome: not-applicable, unchecked: 1 }
  - { name: an exposed wall, inputs: { part: bulkhead, holds_1: void, holds_2: atmosphere, contents: atmosphere }, outcome: not-applicable, unchecked: 1 }
  - { name: a longitudinal on a coaming, inputs: { part: coaming, member: longitudinal }, outcome: not-applicable, unchecked: 2 }
  - { name: an open centre girder, inputs: { part: girder, centreline: true, tight: false, holds_1: ballast, holds_2: ballast }, outcome: not-applicable, unchecked: 1 }
  - { name: an engine room among the holds, inputs: { part: inner-bottom, holds_1: machinery, holds_2: ballast }, outcome: not-applicable, unchecked: 2 }
  - { name: a girder drawn as a stringer, inputs: { part: stringer, holds_1: ballast, holds_2: ballast, misnamed: true }, outcome: not-applicable, unchecked: 1 }
  - { name: with webs of its own, inputs: { part: bilge, holds_1: ballast, holds_2: sea, l_plating: 1.6, l_section: 3.2 }, outcome: not-applicable, unchecked: 1 }
