# An invented ship. Its names, particulars and scantlings are plausible, and none is real.
format: 1

ship:
  name: Example Heron
  society: KR
  type: car-carrier
  yard: Hanbit Example Shipyard (한빛예시조선)
  owner: Aosagi Example Lines (青鷺見本汽船)
  hull_number: H-2417
  contract_date: 2024-09-16
  submission_date: 2025-03-03
  L: 188
  B: 38
  D: 14.8
  d: 9.8
  C_b: 0.58
  V: 19.5 kn
  D_1: 35.2
  D_c: 35
  t_D: -20 °C

document:
  number: H-2417-C01
  revision: B
  note: A twin-screw car carrier of 199.9 m overall, invented as an example. No society has reviewed or approved it.
  prepared: { name: Kim Ji-woo (김지우), date: 2025-02-24 }
  checked: { name: Sato Haruka (佐藤はるか), date: 2025-02-27 }
  approved: { name: Ingrid Ødegård, date: 2025-03-03 }
  revisions:
    - { revision: A, date: 2025-01-20, description: First issue, by: Kim Ji-woo }
    - { revision: B, date: 2025-03-03, description: Flare scantlings follow the faired bow lines, by: Kim Ji-woo }

members:
  - { id: GU-P, kind: gudgeon, location: Port rudder, drawing: H-310, d_p: 420, l_p: 480, h_off: 540, t_off: 125 }
  - { id: GU-S, kind: gudgeon, location: Starboard rudder, drawing: H-310, d_p: 420, l_p: 480, h_off: 540, t_off: 125 }

  - &trunk
    id: RT-P
    kind: rudder-trunk
    location: Port rudder
    drawing: H-312
    C: 0.16
    C_EQ: 0.39
    K: 0.78
    R_eH: 315 MPa
    d_t: 480
    sigma: 74
    sigma_eq: 88
    r_off: 70
  - { <<: *trunk, id: RT-S, location: Starboard rudder }

  - &bracket
    id: SB-P
    kind: shaft-bracket
    location: Fr. 9 port
    drawing: H-320
    d_act: 470
    d_req: 440
    T: 600
    angle: 68°
    h_off: 215
    A_off: 1290 cm2
    W_off: 15200 cm3
  - { <<: *bracket, id: SB-S, location: Fr. 9 starboard }

  - { id: BK-01, kind: bilge-keel, location: Fr. 84–112, drawing: H-160, t_bilge: 16, t_off: 15 }
  - { id: BK-02, kind: bilge-keel, location: Fr. 116–144, drawing: H-160, t_bilge: 13.5, t_off: 15 }

  - { id: CB-01, kind: corrugated-bulkhead, location: Fr. 54 fuel tank, drawing: H-270, C: 1.5, K: 0.78, S: 1.05, h: 8.6, l: 5.2, d_0: 650, b: 740, t_off: 11 }
  - { id: CB-02, kind: corrugated-bulkhead, location: Fr. 126 heeling tank, drawing: H-271, C: 1.35, K: 1, S: 0.95, h: 11.2, l: 7.4, d_0: 600, b: 690, t_off: 12.5 }

tables:
  - { file: pillars.csv, kind: pillar }
  - { file: flare-plates.csv, kind: flare-plate }
  - { file: flare-frames.csv, kind: flare-frame }
  - { file: decks.csv, kind: vehicle-deck }
  - { file: exposed-plates.csv, kind: exposed-plate }
  - { file: welds.csv, kind: partial-penetration-weld }
  - { file: bottom-longitudinals.csv, kind: bottom-forward-longitudinal }
