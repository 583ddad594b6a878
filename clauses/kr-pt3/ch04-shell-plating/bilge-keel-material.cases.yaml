# Model-computed from the sources, apart from the clause and its function.
date: 2019-07-01
inputs: { L: 200, l_keel: 30, grade_shell: DH36, grade_bar: AH36, grade_web: AH36 }
cases:
  - { name: a short keel matches in yield stress, outcome: pass }
  - { name: a weaker bar, inputs: { grade_bar: DH32 }, outcome: fail }
  - { name: a stronger bar, inputs: { grade_bar: AH40 }, outcome: fail }
  - { name: a weaker web, inputs: { grade_web: E }, outcome: fail }
  - { name: a stronger web, inputs: { grade_web: AH40 }, outcome: fail }
  - { name: a long keel needs the grade in its bar, inputs: { l_keel: 30.5, grade_web: DH36 }, outcome: fail }
  - { name: and in its web, inputs: { l_keel: 30.5, grade_bar: DH36 }, outcome: fail }
  - { name: a short keel needs it in neither, inputs: { grade_bar: DH36 }, outcome: pass }
  - { name: a long keel of the same grade, inputs: { l_keel: 60, grade_bar: DH36, grade_web: DH36 }, outcome: pass }
  - { name: before 2019 the web is free, date: 2019-06-30, inputs: { l_keel: 60, grade_web: A }, outcome: pass }
  - { name: but the bar is not, date: 2019-06-30, inputs: { grade_bar: A }, outcome: fail }
  - { name: with no grades it is left to the surveyor, inputs: { grade_shell: ~, grade_bar: ~, grade_web: ~ }, outcome: survey, warnings: 4 }
  - { name: a keel of unstated length is a long one, inputs: { l_keel: ~ }, outcome: fail }
  - { name: with no lengths the grades are left to the surveyor, inputs: { L: ~, l_keel: ~, grade_shell: ~, grade_bar: ~, grade_web: ~ }, outcome: survey, warnings: 6 }
