# LS: the compact ball guide.
format: 1
schemes: [nsk-guide]
for: { series: LS }
tables:
  guide-series:
    source: NSK Linear Guides, A-V-1.4 (1) and (9)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]
  guide-rails:
    source: NSK Linear Guides, tables V-1.4-15 and V-1.4-22
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["15", 15, 12.5, 60, 3.5, 6, M3, 1.4]    # M4 holes can be asked for; no symbol is shown for them
      - ["20", 20, 15.5, 60, 6, 9.5, M5, 2.3]
      - ["25", 23, 18, 60, 7, 11, M6, 3.1]
      - ["30", 28, 23, 80, 7, 11, M6, 4.8]
      - ["35", 34, 27.5, 80, 9, 14, M8, 7]
  guide-sliders:
    source: NSK Linear Guides, tables V-1.4-22 to V-1.4-25
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      - ["15", CL, 24, 34, 40.4, 26, 0, 2, M4, 6, ~, 0.14]
      - ["15", AL, 24, 34, 56.8, 26, 26, 4, M4, 6, ~, 0.2]
      - ["20", CL, 28, 42, 47.2, 32, 0, 2, M5, 7, ~, 0.19]
      - ["20", AL, 28, 42, 65.2, 32, 32, 4, M5, 7, ~, 0.28]
      - ["25", CL, 33, 48, 59.6, 35, 0, 2, M6, 9, ~, 0.34]
      - ["25", AL, 33, 48, 81.6, 35, 35, 4, M6, 9, ~, 0.51]
      - ["30", CL, 42, 60, 67.4, 40, 0, 2, M8, 12, ~, 0.58]
      - ["30", AL, 42, 60, 96.4, 40, 40, 4, M8, 12, ~, 0.85]
      - ["35", CL, 48, 70, 77, 50, 0, 2, M8, 12, ~, 0.86]
      - ["35", AL, 48, 70, 108, 50, 50, 4, M8, 12, ~, 1.3]
      - ["15", JL, 24, 52, 40.4, 41, 0, 2, M5, 8, ~, 0.17]
      - ["15", EL, 24, 52, 56.8, 41, 26, 4, M5, 8, ~, 0.26]    # the span along is missing; L1 - 2 x J1 is 26
      - ["20", JL, 28, 59, 47.2, 49, 0, 2, M6, 10, ~, 0.24]
      - ["20", EL, 28, 59, 65.2, 49, 32, 4, M6, 10, ~, 0.35]
      - ["25", JL, 33, 73, 59.6, 60, 0, 2, M8, 12, ~, 0.44]
      - ["25", EL, 33, 73, 81.6, 60, 35, 4, M8, 12, ~, 0.66]
      - ["30", JL, 42, 90, 67.4, 72, 0, 2, M10, 18, ~, 0.76]
      - ["30", EL, 42, 90, 96.4, 72, 40, 4, M10, 18, ~, 1.2]
      - ["35", JL, 48, 100, 77, 82, 0, 2, M10, 20, ~, 1.2]
      - ["35", EL, 48, 100, 108, 82, 50, 4, M10, 20, ~, 1.7]
      - ["15", KL, 24, 52, 40.4, 41, 0, 2, ~, ~, 4.5, 0.17]
      - ["15", FL, 24, 52, 56.8, 41, 26, 4, ~, ~, 4.5, 0.26]
      - ["20", KL, 28, 59, 47.2, 49, 0, 2, ~, ~, 5.5, 0.24]
      - ["20", FL, 28, 59, 65.2, 49, 32, 4, ~, ~, 5.5, 0.35]
      - ["25", KL, 33, 73, 59.6, 60, 0, 2, ~, ~, 7, 0.44]
      - ["25", FL, 33, 73, 81.6, 60, 35, 4, ~, ~, 7, 0.66]
      - ["30", KL, 42, 90, 67.4, 72, 0, 2, ~, ~, 9, 0.76]
      - ["30", FL, 42, 90, 96.4, 72, 40, 4, ~, ~, 9, 1.2]
      - ["35", KL, 48, 100, 77, 82, 0, 2, ~, ~, 9, 1.2]
      - ["35", FL, 48, 100, 108, 82, 50, 4, ~, ~, 9, 1.7]
      # The table gives the masses of JM alone.
      - ["15", JM, 24, 52, 40.4, 41, 0, 2, M5, 7, 4.4, 0.17]
      - ["15", EM, 24, 52, 56.8, 41, 26, 4, M5, 7, 4.4, ~]
      - ["20", JM, 28, 59, 47.2, 49, 0, 2, M6, 9, 5.3, 0.24]
      - ["20", EM, 28, 59, 65.2, 49, 32, 4, M6, 9, 5.3, ~]
      - ["25", JM, 33, 73, 59.6, 60, 0, 2, M8, 10, 6.8, 0.44]
      - ["25", EM, 33, 73, 81.6, 60, 35, 4, M8, 10, 6.8, ~]
      - ["30", JM, 42, 90, 67.4, 72, 0, 2, M10, 12, 8.6, 0.76]
      - ["30", EM, 42, 90, 96.4, 72, 40, 4, M10, 12, 8.6, ~]
      - ["35", JM, 48, 100, 77, 82, 0, 2, M10, 13, 8.6, 1.2]
      - ["35", EM, 48, 100, 108, 82, 50, 4, M10, 13, 8.6, ~]
  guide-stainless-holes:
    source: NSK Linear Guides, tables V-1.4-23 and V-1.4-25
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - [["30", "35"], [JL, EL], 15]
      - ["20", [JM, EM], 9.5]
      - ["25", [JM, EM], 11.5]
      - [["30", "35"], [JM, EM], 14.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.4-22 to V-1.4-25
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      # The columns of the JM and EM table are out of line; what it has agrees with the other three tables.
      - ["15", [CL, JL, KL, JM], 5400, 9100, 46, 25, 21, 177, 174, 208]
      - ["15", [AL, EL, FL, EM], 8350, 16900, 85, 77, 65, 177, 116, 138]
      - ["20", [CL, JL, KL, JM], 7900, 13400, 92, 47, 39, 127, 136, 162]
      - ["20", [AL, EL, FL, EM], 11700, 23500, 160, 133, 111, 127, 94, 112]
      - ["25", [CL, JL, KL, JM], 12700, 20800, 164, 91, 76, 111, 108, 129]
      - ["25", [AL, EL, FL, EM], 18800, 36500, 286, 258, 217, 111, 70, 83]
      - ["30", [CL, JL, KL, JM], 18700, 29600, 282, 139, 116, 94, 102, 121]
      - ["30", [AL, EL, FL, EM], 28800, 55000, 520, 435, 365, 94, 63, 75]
      - ["35", [CL, JL, KL, JM], 26000, 40000, 465, 220, 185, 76, 87, 104]
      - ["35", [AL, EL, FL, EM], 40000, 74500, 865, 695, 580, 76, 54, 64]
  guide-materials:
    source: NSK Linear Guides, tables V-1.4-7 and V-1.4-22
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["15", $guide-stainless, 1700]    # as in all four dimension tables; table V-1.4-7 prints 1800
      - [["20", "25", "30", "35"], $guide-stainless, 3500]
  guide-lubricators:
    source: NSK Linear Guides, table V-1.4-12
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["15", $guide-k1, 9.6]
      - [["20", "25"], $guide-k1, 10.6]
      - ["30", $guide-k1, 12]
      - ["35", $guide-k1, 13]
  guide-grades:
    source: NSK Linear Guides, tables V-1.4-4 and V-1.4-6
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], [Z0, Z1, Z3]]
      - [PN, [Z0, Z1]]
      - [PC, [ZZ, ZT]]
  guide-interchangeable:
    source: NSK Linear Guides, table V-1.4-6
    key: [size, shape]
    rows:
      - [any, any]
rules:
  - id: sources-disagree
    forbid: { size: "15", material: $guide-stainless, rail_length_mm: 1701..1800 }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue gives both 1700 and 1800 mm as the longest stainless LS15 rail in one piece
    source: NSK Linear Guides, tables V-1.4-7 and V-1.4-22
    bad: LS151800ALK2-**PN1
  - id: sources-disagree
    forbid: { grade: PC, preload: ZT }
    blame: preload
    verdict: consult
    message: the catalogue lists a ZT clearance for LS, but leaves ZT out of its table of grades and preloads
    source: NSK Linear Guides, tables V-1.4-4 and V-1.4-6
    bad: LS251000ALC2-**PCT
