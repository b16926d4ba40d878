# SH: the quiet general-purpose ball guide, with the outline of LH.
format: 1
schemes: [nsk-guide]
for: { series: SH }
tables:
  guide-series:
    source: NSK Linear Guides, A-V-1.1 (1) and (9)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]
  guide-rails:
    source: NSK Linear Guides, tables V-1.1-15 and V-1.1-22
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["15", 15, 15, 60, 4.5, 7.5, M4, 1.6]
      - ["20", 20, 18, 60, 6, 9.5, M5, 2.6]
      - ["25", 23, 22, 60, 7, 11, M6, 3.6]
      - ["30", 28, 26, 80, 9, 14, M8, 5.2]
      - ["35", 34, 29, 80, 9, 14, M8, 7.2]
      - ["45", 45, 38, 105, 14, 20, M12, 12.3]
      - ["55", 53, 44, 120, 16, 23, M14, 16.9]
  guide-sliders:
    source: NSK Linear Guides, tables V-1.1-22 to V-1.1-26
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      - ["15", AN, 28, 34, 55, 26, 26, 4, M4, 6, ~, 0.18]
      - ["15", BN, 28, 34, 74, 26, 26, 4, M4, 6, ~, 0.26]
      - ["20", AN, 30, 44, 69.8, 32, 36, 4, M5, 6, ~, 0.33]
      - ["20", BN, 30, 44, 91.8, 32, 50, 4, M5, 6, ~, 0.48]
      - ["25", AN, 40, 48, 79, 35, 35, 4, M6, 9, ~, 0.55]
      - ["25", BN, 40, 48, 107, 35, 50, 4, M6, 9, ~, 0.82]
      - ["30", AN, 45, 60, 85.6, 40, 40, 4, M8, 10, ~, 0.77]
      - ["30", BN, 45, 60, 124.6, 40, 60, 4, M8, 10, ~, 1.3]
      - ["35", AN, 55, 70, 109, 50, 50, 4, M8, 12, ~, 1.5]
      - ["35", BN, 55, 70, 143, 50, 72, 4, M8, 12, ~, 2.1]
      - ["45", AN, 70, 86, 139, 60, 60, 4, M10, 17, ~, 3.0]
      - ["45", BN, 70, 86, 171, 60, 80, 4, M10, 17, ~, 3.9]
      - ["55", AN, 80, 100, 163, 75, 75, 4, M12, 18, ~, 4.7]
      - ["55", BN, 80, 100, 201, 75, 95, 4, M12, 18, ~, 6.1]
      - ["25", AL, 36, 48, 79, 35, 35, 4, M6, 6, ~, 0.46]
      - ["25", BL, 36, 48, 107, 35, 50, 4, M6, 6, ~, 0.69]
      - ["30", AL, 42, 60, 85.6, 40, 40, 4, M8, 8, ~, 0.69]
      - ["30", BL, 42, 60, 124.6, 40, 60, 4, M8, 8, ~, 1.16]
      - ["35", AL, 48, 70, 109, 50, 50, 4, M8, 8, ~, 1.2]
      - ["35", BL, 48, 70, 143, 50, 72, 4, M8, 8, ~, 1.7]
      - ["45", AL, 60, 86, 139, 60, 60, 4, M10, 10, ~, 2.3]
      - ["45", BL, 60, 86, 171, 60, 80, 4, M10, 10, ~, 2.8]
      - ["55", AL, 70, 100, 163, 75, 75, 4, M12, 13, ~, 3.5]
      - ["55", BL, 70, 100, 201, 75, 95, 4, M12, 13, ~, 4.5]
      - ["15", EL, 24, 47, 55, 38, 30, 4, M5, 8, ~, 0.17]
      - ["15", GL, 24, 47, 74, 38, 30, 4, M5, 8, ~, 0.25]
      - ["20", EL, 30, 63, 69.8, 53, 40, 4, M6, 10, ~, 0.45]
      - ["20", GL, 30, 63, 91.8, 53, 40, 4, M6, 10, ~, 0.65]
      - ["25", EL, 36, 70, 79, 57, 45, 4, M8, 16, ~, 0.63]
      - ["25", GL, 36, 70, 107, 57, 45, 4, M8, 16, ~, 0.93]
      - ["30", EL, 42, 90, 98.6, 72, 52, 4, M10, 18, ~, 1.2]
      - ["30", GL, 42, 90, 124.6, 72, 52, 4, M10, 18, ~, 1.6]
      - ["35", EL, 48, 100, 109, 82, 62, 4, M10, 20, ~, 1.7]
      - ["35", GL, 48, 100, 143, 82, 62, 4, M10, 20, ~, 2.4]
      - ["45", EL, 60, 120, 139, 100, 80, 4, M12, 24, ~, 3.0]
      - ["45", GL, 60, 120, 171, 100, 80, 4, M12, 24, ~, 3.9]
      - ["55", EL, 70, 140, 163, 116, 95, 4, M14, 28, ~, 5.0]
      - ["55", GL, 70, 140, 201, 116, 95, 4, M14, 28, ~, 6.5]
      - ["15", FL, 24, 47, 55, 38, 30, 4, ~, ~, 4.5, 0.17]
      - ["15", HL, 24, 47, 74, 38, 30, 4, ~, ~, 4.5, 0.25]
      - ["20", FL, 30, 63, 69.8, 53, 40, 4, ~, ~, 6, 0.45]    # printed SH20EM, in the FL table
      - ["20", HL, 30, 63, 91.8, 53, 40, 4, ~, ~, 6, 0.65]
      - ["25", FL, 36, 70, 79, 57, 45, 4, ~, ~, 7, 0.63]
      - ["25", HL, 36, 70, 107, 57, 45, 4, ~, ~, 7, 0.93]
      - ["30", FL, 42, 90, 98.6, 72, 52, 4, ~, ~, 9, 1.2]
      - ["30", HL, 42, 90, 124.6, 72, 52, 4, ~, ~, 9, 1.6]
      - ["35", FL, 48, 100, 109, 82, 62, 4, ~, ~, 9, 1.7]    # printed SH35EM, in the FL table
      - ["35", HL, 48, 100, 143, 82, 62, 4, ~, ~, 9, 2.4]
      - ["45", FL, 60, 120, 139, 100, 80, 4, ~, ~, 11, 3.0]
      - ["45", HL, 60, 120, 171, 100, 80, 4, ~, ~, 11, 3.9]
      - ["55", FL, 70, 140, 163, 116, 95, 4, ~, ~, 14, 5.0]
      - ["55", HL, 70, 140, 201, 116, 95, 4, ~, ~, 14, 6.5]
      - ["15", EM, 24, 47, 55, 38, 30, 4, M5, 7, 4.4, 0.17]
      - ["15", GM, 24, 47, 74, 38, 30, 4, M5, 7, 4.4, 0.25]
      - ["20", EM, 30, 63, 69.8, 53, 40, 4, M6, 9.5, 5.3, 0.45]
      - ["20", GM, 30, 63, 91.8, 53, 40, 4, M6, 9.5, 5.3, 0.65]
      - ["25", EM, 36, 70, 79, 57, 45, 4, M8, 10, 6.8, 0.63]
      - ["25", GM, 36, 70, 107, 57, 45, 4, M8, 10, 6.8, 0.93]
      - ["30", EM, 42, 90, 98.6, 72, 52, 4, M10, 12, 8.6, 1.2]
      - ["30", GM, 42, 90, 124.6, 72, 52, 4, M10, 12, 8.6, 1.6]
      - ["35", EM, 48, 100, 109, 82, 62, 4, M10, 13, 8.6, 1.7]
      - ["35", GM, 48, 100, 143, 82, 62, 4, M10, 13, 8.6, 2.4]
      - ["45", EM, 60, 120, 139, 100, 80, 4, M12, 15, 10.5, 3.0]
      - ["45", GM, 60, 120, 171, 100, 80, 4, M12, 15, 10.5, 3.9]
      - ["55", EM, 70, 140, 163, 116, 95, 4, M14, 18, 12.5, 5.0]
      - ["55", GM, 70, 140, 201, 116, 95, 4, M14, 18, 12.5, 6.5]
  guide-stainless-holes:
    source: NSK Linear Guides, tables V-1.1-24 and V-1.1-26
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - ["25", [EL, GL], 12]
      - ["30", [EL, GL], 15]
      - ["25", [EM, GM], 11.5]
      - ["30", [EM, GM], 14.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.1-22 to V-1.1-26
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["15", [AN, EL, FL, EM], 10100, 18800, 98, 87, 73, 188, 112, 133]
      - ["15", [BN, GL, HL, GM], 13400, 28200, 147, 193, 162, 188, 68, 81]
      - ["20", [AN, EL, FL, EM], 16300, 29600, 199, 167, 141, 142, 82, 98]
      - ["20", [BN, GL, HL, GM], 21600, 44500, 298, 360, 305, 142, 56, 67]
      - ["25", [AN, AL, EL, FL, EM], 22400, 37500, 295, 246, 207, 123, 66, 78]
      - ["25", [BN, BL, GL, HL, GM], 32000, 62500, 490, 615, 515, 123, 47, 56]
      - ["30", [AN, AL], 31000, 51500, 490, 365, 305, 98, 74, 89]
      - ["30", [EL, FL, EM], 35500, 63000, 600, 540, 450, 98, 60, 71]
      - ["30", [BN, BL, GL, HL, GM], 46000, 91500, 870, 1060, 885, 98, 42, 50]
      # The roll moment is printed 1950 for AN, and 950 for the other four.
      - ["35", [AN, AL, EL, FL, EM], 47500, 80500, 950, 780, 655, 78, 54, 64]
      - ["35", [BN, BL, GL, HL, GM], 61500, 117000, 1380, 1600, 1340, 78, 36, 43]
      # For 45 and 55 the AL and BL table prints the rails and ratings of LH55 and LH65; the other four tables agree.
      - ["45", [AN, AL, EL, FL, EM], 76500, 128000, 1970, 1550, 1300, 60, 39, 46]
      - ["45", [BN, BL, GL, HL, GM], 94500, 175000, 2680, 2760, 2320, 60, 29, 35]
      # The roll moment is printed 3000 for FL and EM; 3300, as for AN and EL, suits the static load.
      - ["55", [AN, AL, EL, FL, EM], 113000, 181000, 3300, 2640, 2210, 51, 33, 39]
      - ["55", [BN, BL, GL, HL, GM], 140000, 247000, 4550, 4800, 4050, 51, 24, 29]
  guide-materials:
    source: NSK Linear Guides, tables V-1.1-6 and V-1.1-22
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["45", $guide-carbon, 3990]
      - ["55", $guide-carbon, 3960]    # the FL and EM tables print 3990
      - ["15", $guide-stainless, 1800]
      - [["20", "25", "30"], $guide-stainless, 3500]
  guide-lubricators:
    source: NSK Linear Guides, table V-1.1-11
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - [["15", "20"], $guide-k1, 10.6]
      - ["25", $guide-k1, 11.6]
      - ["30", $guide-k1, 12]
      - ["35", $guide-k1, 13]
      - [["45", "55"], $guide-k1, 15]
  guide-grades:
    source: NSK Linear Guides, tables V-1.1-3 and V-1.1-4
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], [Z0, Z1, Z3]]
      - [PN, [Z0, Z1]]
      - [PC, [ZZ, ZT]]
  guide-interchangeable:
    source: NSK Linear Guides, table V-1.1-5
    key: [size, shape]
    rows:
      - [any, any]
rules:
  - id: sources-disagree
    forbid: { lubricator: food-grade-k1 }
    blame: lubricator
    verdict: consult
    message: SH has symbols for food-grade K1, but is not in the list of models that take it
    source: NSK Linear Guides, table V-1.1-21 and A-III, models for food and medical equipment
    bad: SH251000ANC2-**F51
  - id: sources-disagree
    forbid: { grade: PC, preload: ZT }
    blame: preload
    verdict: consult
    message: the catalogue has tolerances for interchangeable SH with clearance, but no ZT in its tables of preloads
    source: NSK Linear Guides, tables V-1.1-3 and V-1.1-4
    bad: SH251000ANC2-**PCT
  - id: sources-disagree
    forbid: { size: "55", rail_length_mm: 3961..3990 }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue gives both 3960 and 3990 mm as the longest SH55 rail in one piece
    source: NSK Linear Guides, tables V-1.1-22 and V-1.1-25
    bad: SH553990FLC2-**PN1
