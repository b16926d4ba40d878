# TS: the low-cost transport guide. Every rail and slider is interchangeable, and K1 units are standard.
format: 1
schemes: [nsk-ts-guide, nsk-ts-rail, nsk-ts-slider]
sets:
  guide-ts-untreated: [counterbored, tapped]
  guide-ts-plated: [plated-counterbored, plated-tapped]
tables:
  guide-ts-rails:
    source: NSK Linear Guides, table V-1.7-5
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_mass_kg_per_m]
    rows:
      - ["15", 15, 14, 120, 1.5]
      - ["20", 20, 15, 120, 2.1]
      - ["25", 23, 20, 120, 3.4]
      - ["30", 28, 25, 160, 5.3]
      - ["35", 34, 30, 160, 7.7]
  guide-ts-counterbores:
    source: NSK Linear Guides, tables V-1.7-4 and V-1.7-5
    for: { rail_type: [counterbored, plated-counterbored] }
    key: [size]
    values: [rail_hole_mm, rail_counterbore_mm, rail_bolt]
    rows:
      - ["15", 4.5, 7.5, M4]
      - ["20", 6, 9.5, M5]
      - ["25", 7, 11, M6]
      - [["30", "35"], 9, 14, M8]
  guide-ts-threads:
    source: NSK Linear Guides, table V-1.7-5
    for: { rail_type: [tapped, plated-tapped] }
    key: [size]
    values: [rail_thread, rail_thread_depth_mm]
    rows:
      - ["15", M4, 6]
      - ["20", M5, 8]
      - ["25", M6, 9]
      - [["30", "35"], M8, 12]
  guide-ts-lengths:
    source: NSK Linear Guides, table V-1.7-1
    key: [size, rail_type]
    values: [max_rail_length_mm]
    rows:
      - ["15", any, 1960]
      - ["20", any, 2920]
      - ["25", any, 4000]
      - [["30", "35"], $guide-ts-untreated, 4040]
      - [["30", "35"], $guide-ts-plated, 4000]
  guide-ts-sliders:
    source: NSK Linear Guides, table V-1.7-5
    key: [size, shape]
    values: [height_mm, block_width_mm, block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_kg]
    rows:
      - ["15", AN, 28, 34, 72.2, 26, 26, 4, M4, 6, 0.21]
      - ["20", AN, 30, 44, 87, 32, 36, 4, M5, 8, 0.37]
      - ["25", AN, 40, 48, 100, 35, 35, 4, M6, 9, 0.47]
      - ["30", AN, 45, 60, 115, 40, 40, 4, M8, 10, 0.77]
      - ["35", AN, 55, 70, 135.8, 50, 50, 4, M8, 12, 1.3]
  guide-ts-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.7-5
    key: [size]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["15", 9800, 11800, 92, 64, 64, 128, 122, 122]
      - ["20", 15700, 19100, 196, 137, 137, 97, 90, 90]
      - ["25", 21800, 26000, 320, 217, 217, 81, 77, 77]
      - ["30", 31000, 37500, 565, 395, 395, 67, 61, 61]
      - ["35", 46500, 53000, 970, 635, 635, 55, 54, 54]
  guide-ts-series:
    source: NSK Linear Guides, table III-2.1 and A-V-1.7 (7) and (8)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg, max_speed_mm_s]
    rows:
      # The angle follows from equal ratings in all four directions. The speed is printed as 200 m/min.
      - [50, ball, 45, 3333]
rules:
  - id: model-not-made
    schemes: [nsk-ts-guide, nsk-ts-slider]
    require: guide-ts-sliders
    blame: [shape, size]
    verdict: invalid
    message: TS{size} is not made with the {shape} slider
    bad: TS201000ELP2-**KLS
  - id: rail-needs-joint
    schemes: [nsk-ts-guide, nsk-ts-rail]
    limit: guide-ts-lengths
    at_most: max_rail_length_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm TS{size} rail is too long for one piece; butted rails are on request
    bad: TS152500ANP2-**KLS
  - id: rail-too-short
    schemes: [nsk-ts-guide]
    limit: guide-ts-sliders
    at_least: block_length_mm
    times: blocks
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its sliders, {blocks} x TS{size}{shape}
    bad: TS300100ANP1-**KLS
  - id: rail-too-short
    schemes: [nsk-ts-rail]
    limit: guide-ts-rails
    at_least: hole_pitch_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its hole pitch; no shortest rail is listed
    bad: T1S300100LPN-**PLS
  - id: spelling-unconfirmed
    schemes: [nsk-ts-rail]
    forbid: { rail_type: plated-tapped }
    blame: rail_type
    verdict: consult
    message: the catalogue shows a plated, tapped rail (W) in a set, but not for a rail alone
    source: NSK Linear Guides, A-V-1.7 (7)
    bad: T1S302400LWN-**PLS
regularities:
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 1
    within: 0.06
