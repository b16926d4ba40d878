# VH: the dust-resistant ball guide. K1 units are standard, and its slider lengths include them.
format: 1
schemes: [nsk-guide]
for: { series: VH }
tables:
  guide-series:
    source: NSK Linear Guides, A-V-1.5 (1) and (9)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]
  guide-rails:
    source: NSK Linear Guides, tables V-1.5-13 and V-1.5-17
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
    source: NSK Linear Guides, tables V-1.5-17 to V-1.5-21
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      - ["15", AN, 28, 34, 70.6, 26, 26, 4, M4, 6, ~, 0.18]
      - ["15", BN, 28, 34, 89.6, 26, 26, 4, M4, 6, ~, 0.26]
      - ["20", AN, 30, 44, 87.4, 32, 36, 4, M5, 6, ~, 0.33]
      - ["20", BN, 30, 44, 109.4, 32, 50, 4, M5, 6, ~, 0.48]
      - ["25", AN, 40, 48, 97, 35, 35, 4, M6, 9, ~, 0.55]
      - ["25", BN, 40, 48, 125, 35, 50, 4, M6, 9, ~, 0.82]
      - ["30", AN, 45, 60, 104.4, 40, 40, 4, M8, 10, ~, 0.77]
      - ["30", BN, 45, 60, 143.4, 40, 60, 4, M8, 10, ~, 1.3]
      - ["35", AN, 55, 70, 128.8, 50, 50, 4, M8, 12, ~, 1.5]
      - ["35", BN, 55, 70, 162.8, 50, 72, 4, M8, 12, ~, 2.1]
      - ["45", AN, 70, 86, 161.4, 60, 60, 4, M10, 17, ~, 3.0]
      - ["45", BN, 70, 86, 193.4, 60, 80, 4, M10, 17, ~, 3.9]
      - ["55", AN, 80, 100, 185.4, 75, 75, 4, M12, 18, ~, 4.7]
      - ["55", BN, 80, 100, 223.4, 75, 95, 4, M12, 18, ~, 6.1]
      - ["25", AL, 36, 48, 97, 35, 35, 4, M6, 6, ~, 0.46]
      - ["25", BL, 36, 48, 125, 35, 50, 4, M6, 6, ~, 0.69]
      - ["30", AL, 42, 60, 104.4, 40, 40, 4, M8, 8, ~, 0.69]
      - ["30", BL, 42, 60, 143.4, 40, 60, 4, M8, 8, ~, 1.16]
      - ["35", AL, 48, 70, 128.8, 50, 50, 4, M8, 8, ~, 1.2]
      - ["35", BL, 48, 70, 162.8, 50, 72, 4, M8, 8, ~, 1.7]
      - ["45", AL, 60, 86, 161.4, 60, 60, 4, M10, 10, ~, 2.2]
      - ["45", BL, 60, 86, 193.4, 60, 80, 4, M10, 10, ~, 2.9]
      - ["55", AL, 70, 100, 185.4, 75, 75, 4, M12, 12, ~, 3.7]
      - ["55", BL, 70, 100, 223.4, 75, 95, 4, M12, 12, ~, 4.7]
      - ["15", EL, 24, 47, 70.6, 38, 30, 4, M5, 8, ~, 0.17]
      - ["15", GL, 24, 47, 89.6, 38, 30, 4, M5, 8, ~, 0.25]
      - ["20", EL, 30, 63, 87.4, 53, 40, 4, M6, 10, ~, 0.45]
      - ["20", GL, 30, 63, 109.4, 53, 40, 4, M6, 10, ~, 0.65]
      - ["25", EL, 36, 70, 97, 57, 45, 4, M8, 16, ~, 0.63]
      - ["25", GL, 36, 70, 125, 57, 45, 4, M8, 16, ~, 0.93]
      - ["30", EL, 42, 90, 117.4, 72, 52, 4, M10, 18, ~, 1.2]
      - ["30", GL, 42, 90, 143.4, 72, 52, 4, M10, 18, ~, 1.6]
      - ["35", EL, 48, 100, 128.8, 82, 62, 4, M10, 20, ~, 1.7]
      - ["35", GL, 48, 100, 162.8, 82, 62, 4, M10, 20, ~, 2.4]
      - ["45", EL, 60, 120, 161.4, 100, 80, 4, M12, 24, ~, 3.0]
      - ["45", GL, 60, 120, 193.4, 100, 80, 4, M12, 24, ~, 3.9]
      - ["55", EL, 70, 140, 185.4, 116, 95, 4, M14, 28, ~, 5.0]
      - ["55", GL, 70, 140, 223.4, 116, 95, 4, M14, 28, ~, 6.5]
      - ["15", FL, 24, 47, 70.6, 38, 30, 4, ~, ~, 4.5, 0.17]
      - ["15", HL, 24, 47, 89.6, 38, 30, 4, ~, ~, 4.5, 0.25]
      - ["20", FL, 30, 63, 87.4, 53, 40, 4, ~, ~, 6, 0.45]
      - ["20", HL, 30, 63, 109.4, 53, 40, 4, ~, ~, 6, 0.65]
      - ["25", FL, 36, 70, 97, 57, 45, 4, ~, ~, 7, 0.63]
      - ["25", HL, 36, 70, 125, 57, 45, 4, ~, ~, 7, 0.93]
      - ["30", FL, 42, 90, 117.4, 72, 52, 4, ~, ~, 9, 1.2]
      - ["30", HL, 42, 90, 143.4, 72, 52, 4, ~, ~, 9, 1.6]
      - ["35", FL, 48, 100, 128.8, 82, 62, 4, ~, ~, 9, 1.7]
      - ["35", HL, 48, 100, 162.8, 82, 62, 4, ~, ~, 9, 2.4]
      - ["45", FL, 60, 120, 161.4, 100, 80, 4, ~, ~, 11, 3.0]
      - ["45", HL, 60, 120, 193.4, 100, 80, 4, ~, ~, 11, 3.9]
      - ["55", FL, 70, 140, 185.4, 116, 95, 4, ~, ~, 14, 5.0]
      - ["55", HL, 70, 140, 223.4, 116, 95, 4, ~, ~, 14, 6.5]
      - ["15", EM, 24, 47, 70.6, 38, 30, 4, M5, 7, 4.4, 0.17]
      - ["15", GM, 24, 47, 89.6, 38, 30, 4, M5, 7, 4.4, 0.25]
      - ["20", EM, 30, 63, 87.4, 53, 40, 4, M6, 9.5, 5.3, 0.45]
      - ["20", GM, 30, 63, 109.4, 53, 40, 4, M6, 9.5, 5.3, 0.65]
      - ["25", EM, 36, 70, 97, 57, 45, 4, M8, 10, 6.8, 0.63]
      - ["25", GM, 36, 70, 125, 57, 45, 4, M8, 10, 6.8, 0.93]
      - ["30", EM, 42, 90, 117.4, 72, 52, 4, M10, 12, 8.6, 1.2]
      - ["30", GM, 42, 90, 143.4, 72, 52, 4, M10, 12, 8.6, 1.6]
      - ["35", EM, 48, 100, 128.8, 82, 62, 4, M10, 13, 8.6, 1.7]
      - ["35", GM, 48, 100, 162.8, 82, 62, 4, M10, 13, 8.6, 2.4]
      - ["45", EM, 60, 120, 161.4, 100, 80, 4, M12, 15, 10.5, 3.0]
      - ["45", GM, 60, 120, 193.4, 100, 80, 4, M12, 15, 10.5, 3.9]
      - ["55", EM, 70, 140, 185.4, 116, 95, 4, M14, 18, 12.5, 5.0]
      - ["55", GM, 70, 140, 223.4, 116, 95, 4, M14, 18, 12.5, 6.5]
  guide-stainless-holes:
    source: NSK Linear Guides, tables V-1.5-19 and V-1.5-21
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - ["25", [EL, GL], 12]
      - ["30", [EL, GL], 15]
      - ["25", [EM, GM], 11.5]
      - ["30", [EM, GM], 14.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.5-17 to V-1.5-21
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["15", [AN, EL, FL, EM], 10800, 20700, 108, 95, 80, 188, 111, 132]
      - ["15", [BN, GL, HL, GM], 14600, 32000, 166, 216, 181, 188, 72, 86]
      - ["20", [AN, EL, FL, EM], 17400, 32500, 219, 185, 155, 142, 81, 97]
      - ["20", [BN, GL, HL, GM], 23500, 50500, 340, 420, 355, 142, 57, 68]
      - ["25", [AN, AL, EL, FL, EM], 25600, 46000, 360, 320, 267, 123, 68, 81]
      - ["25", [BN, BL, GL, HL, GM], 34500, 71000, 555, 725, 610, 123, 51, 61]
      - ["30", [AN, AL], 31000, 51500, 490, 350, 292, 98, 70, 83]
      - ["30", [EL, FL, EM], 35500, 63000, 600, 505, 425, 98, 58, 69]
      - ["30", [BN, BL, GL, HL, GM], 46000, 91500, 870, 1030, 865, 98, 44, 52]
      - ["35", [AN, AL, EL, FL, EM], 47500, 80500, 950, 755, 630, 78, 51, 61]
      - ["35", [BN, BL, GL, HL, GM], 61500, 117000, 1380, 1530, 1280, 78, 36, 43]
      - ["45", [AN, AL, EL, FL, EM], 81000, 140000, 2140, 1740, 1460, 60, 38, 45]
      - ["45", [BN, BL, GL, HL, GM], 99000, 187000, 2860, 3000, 2520, 60, 30, 36]
      - ["55", [AN, AL, EL, FL, EM], 119000, 198000, 3600, 3000, 2510, 51, 31, 37]
      # The pitch moment is printed 51500 for BN and BL, and 5150 for the other three.
      - ["55", [BN, BL, GL, HL, GM], 146000, 264000, 4850, 5150, 4350, 51, 25, 30]
  guide-materials:
    source: NSK Linear Guides, tables V-1.5-7 and V-1.5-17
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["45", $guide-carbon, 3990]
      - ["55", $guide-carbon, 3960]
      - ["15", $guide-stainless, 1800]
      - [["20", "25", "30"], $guide-stainless, 3500]
  guide-lubricators:
    source: NSK Linear Guides, table V-1.5-16
    key: [lubricator]
    values: [_k1_extra_mm]
    rows:
      - [$guide-k1, 0]
  guide-grades:
    source: NSK Linear Guides, tables III-4.5 and V-1.5-4
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], [Z0, Z1, Z3]]
      - [PN, [Z0, Z1]]
      - [PC, [ZZ, ZT]]
  guide-interchangeable:
    source: NSK Linear Guides, table V-1.5-6
    key: [size, shape]
    rows:
      - [any, any]
rules:
  - id: lubricator-not-made
    forbid: { lubricator: none }
    blame: lubricator
    verdict: invalid
    message: VH always has NSK K1 units, so its accuracy symbol starts with K, not P
    source: NSK Linear Guides, table V-1.5-16
    bad: VH251000ANC2-**P51
  - id: sources-disagree
    forbid: { lubricator: food-grade-k1 }
    blame: lubricator
    verdict: consult
    message: VH has symbols for food-grade K1, but is not in the list of models that take it
    source: NSK Linear Guides, table V-1.5-16 and A-III, models for food and medical equipment
    bad: VH251000ANC2-**F51
  - id: sources-disagree
    forbid: { grade: PC, preload: ZT }
    blame: preload
    verdict: consult
    message: the catalogue's summary gives VH a ZT clearance, but the series' table of grades and preloads does not
    source: NSK Linear Guides, tables III-4.5 and V-1.5-4
    bad: VH251000ANC2-**KCT
