# Model-computed from the sources, apart from the clause and its function.
date: 2025-07-01
inputs: { l_bdg: 3.2, l_web: 3.2, holds_1: ballast, holds_2: sea }
cases:
  - { name: continuous over its whole span, outcome: not-applicable, unchecked: 0 }
  - { name: bracketed, inputs: { l_bdg: 2.8 }, outcome: not-applicable, unchecked: 1 }
  - { name: sniped, inputs: { support: one-sniped }, outcome: not-applicable, unchecked: 1 }
  - { name: a short span of its own, inputs: { l_own: 1.6 }, outcome: not-applicable, unchecked: 1 }
  - { name: outside the shell, inputs: { holds_1: sea, holds_2: ballast }, outcome: not-applicable, unchecked: 1 }
  - { name: in the hold, inputs: { holds_1: container-hold, holds_2: ballast }, outcome: not-applicable, unchecked: 1 }
