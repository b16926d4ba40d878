# SRJ couplings: two aluminium hubs and a plastic spider. Either hub takes any standard bore.
format: 1
schemes: [coupling]
sets:
  coupling-20-bores: [5, 6, 6.35, 7, 8]
  coupling-30-bores: [6, 6.35, 8, 9, 9.5, 10, 11, 12, 14]
  coupling-40-bores: [10, 11, 12, 14, 15, 16, 18, 19, 20]
  coupling-55-bores: [15, 16, 18, 19, 20, 22, 24, 25]
  coupling-65-bores: [15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35]
tables:
  coupling-bores:
    source: MOSIONX General Catalogue, couplings 1-1
    key: [size, first_bore_mm, second_bore_mm]
    rows:
      - ["20", $coupling-20-bores, $coupling-20-bores]
      - ["30", $coupling-30-bores, $coupling-30-bores]
      - ["40", $coupling-40-bores, $coupling-40-bores]
      - ["55", $coupling-55-bores, $coupling-55-bores]
      - ["65", $coupling-65-bores, $coupling-65-bores]
  coupling-sizes:
    source: MOSIONX General Catalogue, couplings 1-1
    key: [size]
    values: [outer_diameter_mm, overall_length_mm, hub_length_mm, max_bore_mm, clamp_bolt, _hub_mass_g, _spider_mass_g]
    rows:
      - ["20", 20, 30, 10, 8, M2.5, 8.5, 1.7]
      - ["30", 30, 35, 11, 14, M4, 18, 4.2]
      - ["40", 40, 66, 25, 20, M5, 64, 6.5]
      - ["55", 55, 78, 30, 25, M6, 130, 17.4]
      - ["65", 65, 90, 35, 35, M8, 250, 28.6]
  # The printed inertias are left out: they are hundreds of times what hubs of this mass and diameter can have.
  coupling-ratings:
    source: MOSIONX General Catalogue, couplings 1-1
    key: [size]
    values: [rated_torque_n_m, max_torque_n_m, max_speed_rpm, static_stiffness_n_m_per_rad,
             dynamic_stiffness_n_m_per_rad, max_offset_mm, max_angle_deg, max_end_play_mm]
    rows:
      - ["20", 5, 10, 15200, 51, 151, 0.1, 1, 0.8]
      - ["30", 12.5, 25, 10200, 170.9, 505, 0.15, 1, 1]
      - ["40", 17, 34, 7600, 857.5, 2571, 0.15, 1, 1.2]
      - ["55", 60, 120, 5600, 2060, 6163, 0.2, 1, 1.4]
      - ["65", 160, 320, 4700, 3430, 10291, 0.2, 1, 1.5]
rules:
  - id: bore-too-large
    limit: coupling-sizes
    at_most: max_bore_mm
    blame: first_bore_mm
    verdict: invalid
    message: the hub of SRJ-{size}C cannot be bored to {first_bore_mm} mm
    bad: SRJ-30C-16x6
  - id: bore-not-standard
    require: coupling-bores
    on: [size, first_bore_mm]
    blame: first_bore_mm
    verdict: consult
    message: "{first_bore_mm} mm is not a standard bore of SRJ-{size}C, and the catalogue is silent on others"
    bad: SRJ-30C-7x8
  - id: bore-too-large
    limit: coupling-sizes
    at_most: max_bore_mm
    blame: second_bore_mm
    verdict: invalid
    message: the hub of SRJ-{size}C cannot be bored to {second_bore_mm} mm
    bad: SRJ-30C-6x16
  - id: bore-not-standard
    require: coupling-bores
    on: [size, second_bore_mm]
    blame: second_bore_mm
    verdict: consult
    message: "{second_bore_mm} mm is not a standard bore of SRJ-{size}C, and the catalogue is silent on others"
    bad: SRJ-30C-8x13
specs:
  - coupling-sizes
  - coupling-ratings
  - mass_kg = 2 * _hub_mass_kg + _spider_mass_kg
regularities:
  - holds: outer_diameter_mm = size
  - holds: 2 * hub_length_mm < overall_length_mm
  - holds: max_torque_n_m = 2 * rated_torque_n_m
