# Model-computed from the sources, apart from the clause and its function.
date: 2020-07-01
inputs: { ship_type: general-cargo, door: hinged, opening: crew, use: normally-closed, remote: false }
cases:
  - { name: a small door may hinge, outcome: pass, values: { allowed: any }, unchecked: 2 }
  - { name: but a passenger ship has stricter types, inputs: { ship_type: passenger }, outcome: pass, unchecked: 3 }
  - { name: whatever its type is called, inputs: { passenger: true }, outcome: pass, unchecked: 3 }
  - { name: unless it closes remotely, inputs: { remote: true }, outcome: fail }
  - { name: a large door slides, inputs: { opening: other }, outcome: fail }
  - { name: and then passes, inputs: { opening: other, door: sliding }, outcome: pass }
  - { name: a hold door that stays shut may hinge, inputs: { opening: cargo-hold, use: permanently-closed }, outcome: pass }
  - { name: but not one that may be opened, inputs: { opening: cargo-hold }, outcome: fail }
  - { name: no door drops, inputs: { door: dropping }, outcome: fail }
  - { name: a door used at sea closes remotely, inputs: { use: used, door: sliding }, outcome: fail }
  - { name: which is not asked before 2020, date: 2020-06-30, inputs: { use: used, door: sliding }, outcome: pass }
  - { name: before 2019 the society may accept a large hinged door, date: 2019-06-30, inputs: { opening: other }, outcome: pass, surveys: 2, unchecked: 2 }
  - { name: but not a remote one, date: 2019-06-30, inputs: { remote: true }, outcome: fail }
  - { name: from 2019 it may not, date: 2019-07-01, inputs: { opening: other }, outcome: fail }
