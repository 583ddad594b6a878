# An invented ship. Its names, particulars and scantlings are plausible, and none is real.
format: 1

ship:
  name: Example Sandpiper
  society: NK
  type: steel-coil-carrier
  yard: Shiokaze Example Shipyard (潮風見本造船)
  owner: Isoshigi Example Lines
  hull_number: S-1182
  contract_date: 2025-09-12
  submission_date: 2026-02-16
  L: 172
  L_c: 170.4
  z_bd: 14.2
  theta: 24.5°
  helideck: false
  HELIDK: false

document:
  number: S-1182-C04
  revision: A
  note: >-
    A steel coil carrier of 180 m overall, invented as an example. So are the coefficients that it takes from parts
    of the rules outside the library: do not reuse them. No society has reviewed or approved it.
  prepared: { name: Mori Takumi (森 拓海), date: 2026-02-09 }
  checked: { name: Sato Haruka (佐藤はるか), date: 2026-02-12 }

members:
  - &stowage
    id: ST-1
    kind: coil-stowage
    location: Hold 1
    drawing: L-020
    notes: Bilge hoppers. One tier, locked by a key coil
    W_SC: 25 t
    l_st: 1.5
    n_1: 1
    n_3: 3
    key_coil: second
    a_ze: 5.1
    x_hold: 143.5
    B_H: 21.6
  - { <<: *stowage, id: ST-2, location: Hold 2, notes: Double side. Two tiers, W_SC: 20 t, n_1: 2, n_3: 4, key_coil: other, a_ze: 4.2, x_hold: 114, B_H: 24.4 }
  - { <<: *stowage, id: ST-3, location: Hold 3, notes: Single side. Rows kept between the floors, n_1: 1.5, key_coil: none, between_floors: true, l_d: 1.1, a_ze: 3.6, x_hold: 84, B_H: 27.2 }
  - { <<: *stowage, id: ST-4, location: Hold 4, notes: Single side. Three tiers, W_SC: 15 t, l_st: 1.4, n_1: 3, key_coil: none, a_1: 0.75, a_3: 3.35, a_ze: 3.9, x_hold: 54, B_H: 27.2 }

  - { id: IB-1, kind: coil-inner-bottom, part_of: ST-1, location: Hold 1, drawing: H-120, surface: inner-bottom, l: 2.4, C_WDz: 0.9 }
  - { id: IB-2, kind: coil-inner-bottom, part_of: ST-2, location: Hold 2, drawing: H-121, surface: inner-bottom, l: 2.4, C_WDz: 0.9 }
  - { id: IB-3, kind: coil-inner-bottom, part_of: ST-3, location: Hold 3, drawing: H-122, surface: inner-bottom, l: 2.4, C_WDz: 0.9 }
  - { id: IB-4, kind: coil-inner-bottom, part_of: ST-4, location: Hold 4, drawing: H-123, surface: inner-bottom, l: 2.4, C_WDz: 0.9 }

  # The helicopter landing area is on the cover of No. 3 hatch.
  - { id: HC-2, kind: hatch-cover, location: No. 2 hatch, drawing: H-510, helicopter: none, l: 18.4, S: 4.8 }
  - { id: HC-3, kind: hatch-cover, location: No. 3 hatch, drawing: H-511, helicopter: landing-area, l: 18.4, S: 4.2 }
  - { id: CO-3, kind: hatch-coaming, location: No. 3 hatch, drawing: H-140 }
  - { id: HP-1, kind: helideck-plate, location: "No. 3 cover, middle panels", drawing: H-511, area: landing-area, P: 48, S: 0.6, e: 2.1, sigma_Y: 315, t_gr: 10, t_c: 2 }
  - { id: HP-2, kind: helideck-plate, location: "No. 3 cover, end panels", drawing: H-511, area: landing-area, P: 48, S: 0.65, e: 0.45, sigma_Y: 315, t_gr: 11.5, t_c: 2 }
  - { id: HB-1, kind: helideck-beam, location: "No. 3 cover, middle panels", drawing: H-511, area: landing-area, P: 48, l: 3.05, l_1: 2.1, sigma_Y: 315, profile: L 150x90x9, plate: 600x9, t_c: 2, t_c_p: 2 }
  - { id: HB-2, kind: helideck-beam, location: "No. 3 cover, end panels", drawing: H-511, area: landing-area, P: 48, l: 3.05, l_1: 0.45, sigma_Y: 315, profile: L 200x90x9/14, plate: 600x9, t_c: 2, t_c_p: 2 }

  - { id: AD-1, kind: accommodation-deck, location: A deck, drawing: H-410, tier: 1, t_gr: 7 }
  - { id: AD-2, kind: accommodation-deck, location: B deck, drawing: H-411, tier: 2, t_gr: 6.5 }

  - { id: FO-1, kind: tested-tank, location: No. 1 fuel oil tank, drawing: H-610, compartment: fuel-oil-tank, z_top: 13.1, h_air: 1.9, z_PV: 0 }
  - { id: BD-1, kind: tested-tank, location: Ballast duct, drawing: H-612, compartment: ballast-duct, z_bp: 31.5, z_PRV: 28 }

tables:
  - { file: coil-plates.csv, kind: coil-plate }
  - { file: coil-longitudinals.csv, kind: coil-longitudinal }
  - { file: side-frames.csv, kind: coil-side-frame }
