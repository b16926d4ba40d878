# PU: the miniature stainless guide with resin ball returns.
format: 1
schemes: [nsk-guide]
for: { series: PU }
tables:
  guide-series:
    source: NSK Linear Guides, tables III-2.4 and V-3.1-13
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]                 # the angle is inferred from the equal pitch and yaw factors, as in LU
  guide-rails:
    source: NSK Linear Guides, table V-3.1-13
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["05", 5, 3.2, 15, 2.3, 3.3, M2, 0.11]
      - ["07", 7, 4.7, 15, 2.4, 4.2, ~, 0.23]
      - ["09", 9, 5.5, 20, 3.5, 6, ~, 0.35]
      - ["12", 12, 7.5, 25, 3.5, 6, ~, 0.65]
      - ["15", 15, 9.5, 40, 3.5, 6, ~, 1.05]
  guide-sliders:
    source: NSK Linear Guides, table V-3.1-13
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_g]
    rows:
      - ["05", TR, 6, 12, 19.4, 8, 0, 2, M2, 1.5, 4]    # two holes, side by side
      - ["07", AR, 8, 17, 23.4, 12, 8, 4, M2, 2.4, 8]
      - ["09", TR, 10, 20, 30, 15, 10, 4, M3, 3, 16]
      - ["09", UR, 10, 20, 41, 15, 16, 4, M3, 3, 25]
      - ["12", TR, 13, 27, 35, 20, 15, 4, M3, 3.5, 32]
      - ["12", UR, 13, 27, 48.7, 20, 20, 4, M3, 3.5, 53]
      - ["15", AL, 16, 32, 43, 25, 20, 4, M3, 5, 59]
      - ["15", BL, 16, 32, 61, 25, 25, 4, M3, 5, 100]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-3.1-13
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["05", TR, 520, 775, 2, 1, 1, 377, 431, 431]
      - ["07", AR, 1090, 1370, 5, 3, 3, 267, 349, 349]
      - ["09", TR, 1490, 2150, 10, 6, 6, 215, 222, 222]
      - ["09", UR, 2100, 3500, 16.4, 15.6, 15.6, 215, 136, 136]
      - ["12", TR, 2830, 3500, 21, 11, 11, 163, 204, 204]
      - ["12", UR, 4000, 5700, 35, 28.3, 28.3, 163, 125, 125]
      - ["15", AL, 5550, 6600, 50, 26, 26, 133, 174, 174]
      # The roll moment is printed 54.5. Static load over roll factor, which gives that of every other PU, is 85.
      - ["15", BL, 8100, 11300, 85, 69.5, 69.5, 133, 102, 102]
  guide-materials:
    source: NSK Linear Guides, tables V-3.1-6, V-3.1-11 and V-3.1-13
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["05", $guide-stainless, 210]
      - ["07", $guide-stainless, 375]
      - ["09", $guide-stainless, 600]
      - ["12", $guide-stainless, 800]
      - ["15", $guide-stainless, 1000]
  guide-lubricators:
    source: NSK Linear Guides, table V-3.1-10, and A-III-8 for food-grade K1
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["05", k1, 5]
      - ["07", k1, 6]
      - ["09", $guide-k1, 6.4]
      - ["12", $guide-k1, 7]
      - ["15", $guide-k1, 8.2]
  guide-grades:
    source: NSK Linear Guides, A-V-3.1 (3)
    key: [size, grade, preload]
    rows:
      - [any, [P4, P5, P6, PN], [Z0, Z1]]
      - [any, PC, ZT]
  guide-interchangeable:
    source: NSK Linear Guides, table V-3.1-5
    key: [size, shape]
    rows:
      - [["05", "09", "12"], TR]
      - ["07", AR]
      - ["15", AL]
rules:
  - id: sources-disagree
    forbid: { size: ["05", "07"], grade: PC }
    blame: [grade, size]
    verdict: consult
    message: the catalogue gives PU{size} an interchangeable clearance, but names only sizes 09 to 15 as interchangeable
    source: NSK Linear Guides, table V-3.1-5 and its note
    bad: PU070300ARK2-**PCT
