# LA: the high-rigidity ball guide, with six rows of balls.
format: 1
schemes: [nsk-guide]
for: { series: LA }
tables:
  guide-series:
    source: NSK Linear Guides, A-V-2.2 (1) and (9)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]
  guide-rails:
    source: NSK Linear Guides, tables V-2.2-11 and V-2.2-17
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["25", 23, 22, 60, 7, 11, M6, 3.7]
      - ["30", 28, 28, 80, 9, 14, M8, 5.8]
      - ["35", 34, 30.8, 80, 9, 14, M8, 7.7]
      - ["45", 45, 36, 105, 14, 20, M12, 12.0]
      - ["55", 53, 43.2, 120, 16, 23, M14, 17.2]
      - ["65", 63, 55, 150, 18, 26, M16, 25.9]
  guide-sliders:
    source: NSK Linear Guides, tables V-2.2-16 to V-2.2-19
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      # The hole span along a BL slider is printed in the column of the span across; L1 - 2 x J1 confirms it.
      - ["25", AL, 36, 48, 79.8, 35, 35, 4, M6, 7, ~, 0.5]
      - ["25", BL, 36, 48, 107.8, 35, 50, 4, M6, 7, ~, 0.8]
      - ["30", AL, 42, 60, 100.2, 40, 40, 4, M8, 10, ~, 0.8]
      - ["30", BL, 42, 60, 126.2, 40, 60, 4, M8, 10, ~, 1.2]
      - ["35", AL, 48, 70, 110.6, 50, 50, 4, M8, 10, ~, 1.3]
      - ["35", BL, 48, 70, 144.6, 50, 72, 4, M8, 10, ~, 1.6]
      - ["45", AL, 60, 86, 141.4, 60, 60, 4, M10, 16, ~, 2.5]
      - ["45", BL, 60, 86, 173.4, 60, 80, 4, M10, 16, ~, 3.2]
      - ["55", AL, 70, 100, 165.4, 75, 75, 4, M12, 16, ~, 3.9]
      - ["55", BL, 70, 100, 203.4, 75, 95, 4, M12, 16, ~, 5.1]
      # The hole span along a BN slider is missing, and so are the L1 and J1 that would give it.
      - ["25", AN, 40, 48, 79.8, 35, 35, 4, M6, 10, ~, 0.6]
      - ["25", BN, 40, 48, 107.8, 35, ~, 4, M6, 10, ~, 0.9]
      - ["30", AN, 45, 60, 100.2, 40, 40, 4, M8, 11, ~, 0.9]
      - ["30", BN, 45, 60, 126.2, 40, ~, 4, M8, 11, ~, 1.3]
      - ["35", AN, 55, 70, 110.6, 50, 50, 4, M8, 12, ~, 1.5]
      - ["35", BN, 55, 70, 144.6, 50, ~, 4, M8, 12, ~, 2.1]
      - ["45", AN, 70, 86, 141.4, 60, 60, 4, M10, 16, ~, 3.0]
      - ["45", BN, 70, 86, 173.4, 60, ~, 4, M10, 16, ~, 3.9]
      - ["55", AN, 80, 100, 165.4, 75, 75, 4, M12, 18, ~, 4.7]
      - ["55", BN, 80, 100, 203.4, 75, ~, 4, M12, 18, ~, 6.1]
      - ["65", AN, 90, 126, 196.2, 76, 70, 4, M16, 19, ~, 7.7]    # the span along is printed 76; L1 - 2 x J1 is 70
      - ["65", BN, 90, 126, 256.2, 76, ~, 4, M16, 19, ~, 10.8]
      - ["25", EL, 36, 70, 79.8, 57, 45, 4, M8, 12, ~, 0.8]
      - ["25", GL, 36, 70, 107.8, 57, 45, 4, M8, 12, ~, 1.1]
      - ["30", EL, 42, 90, 100.2, 72, 52, 4, M10, 16, ~, 1.3]
      - ["30", GL, 42, 90, 126.2, 72, 52, 4, M10, 16, ~, 1.8]
      - ["35", EL, 48, 100, 110.6, 82, 62, 4, M10, 15, ~, 1.9]
      - ["35", GL, 48, 100, 144.6, 82, 62, 4, M10, 15, ~, 2.6]
      - ["45", EL, 60, 120, 141.4, 100, 80, 4, M12, 18, ~, 3.3]
      - ["45", GL, 60, 120, 173.4, 100, 80, 4, M12, 18, ~, 4.3]
      - ["55", EL, 70, 140, 165.4, 116, 95, 4, M14, 21, ~, 5.5]
      - ["55", GL, 70, 140, 203.4, 116, 95, 4, M14, 21, ~, 7.2]
      - ["65", EL, 90, 170, 196.2, 142, 110, 4, M16, 24, ~, 11.0]
      - ["65", GL, 90, 170, 256.2, 142, 110, 4, M16, 24, ~, 15.5]
      - ["25", FL, 36, 70, 79.8, 57, 45, 4, ~, ~, 7, 0.8]
      - ["25", HL, 36, 70, 107.8, 57, 45, 4, ~, ~, 7, 1.1]    # printed 11 kg; GL has 1.1
      - ["30", FL, 42, 90, 100.2, 72, 52, 4, ~, ~, 9, 1.3]
      - ["30", HL, 42, 90, 126.2, 72, 52, 4, ~, ~, 9, 1.8]
      - ["35", FL, 48, 100, 110.6, 82, 62, 4, ~, ~, 9, 1.9]
      - ["35", HL, 48, 100, 144.6, 82, 62, 4, ~, ~, 9, 2.6]
      - ["45", FL, 60, 120, 141.4, 100, 80, 4, ~, ~, 11, 3.3]
      - ["45", HL, 60, 120, 173.4, 100, 80, 4, ~, ~, 11, 4.3]
      - ["55", FL, 70, 140, 165.4, 116, 95, 4, ~, ~, 14, 5.5]
      - ["55", HL, 70, 140, 203.4, 116, 95, 4, ~, ~, 14, 7.2]
      - ["65", FL, 90, 170, 196.2, 142, 110, 4, ~, ~, 16, 11.0]
      - ["65", HL, 90, 170, 256.2, 142, 110, 4, ~, ~, 16, 15.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-2.2-16 to V-2.2-19
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["25", [AL, AN, EL, FL], 30000, 50000, 290, 410, 410, 122, 76, 76]
      - ["25", [BL, BN, GL, HL], 40500, 77000, 445, 935, 935, 122, 47, 47]
      - ["30", [AL, AN, EL, FL], 47000, 77500, 535, 820, 820, 105, 63, 63]
      - ["30", [BL, BN, GL, HL], 58000, 105000, 725, 1470, 1470, 105, 43, 43]
      - ["35", [AL, AN, EL, FL], 61500, 98000, 845, 1130, 1130, 84, 54, 54]
      - ["35", [BL, BN, GL, HL], 80500, 143000, 1240, 2330, 2330, 84, 37, 37]
      - ["45", [AL, AN, EL, FL], 91000, 148000, 1840, 2210, 2210, 60, 41, 41]
      - ["45", [BL, BN, GL, HL], 111000, 197000, 2460, 3850, 3850, 60, 31, 31]
      - ["55", [AL, AN, EL, FL], 139000, 215000, 3150, 3800, 3800, 51, 33, 33]
      - ["55", [BL, BN, GL, HL], 172000, 292000, 4250, 6800, 6800, 51, 26, 26]
      - ["65", [AN, EL, FL], 260000, 420000, 7300, 9050, 9050, 43, 29, 29]
      - ["65", [BN, GL, HL], 340000, 615000, 10700, 18700, 18700, 43, 20, 20]
  guide-materials:
    source: NSK Linear Guides, tables V-2.2-4 and V-2.2-14
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - [["25", "55"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["45", $guide-carbon, 3990]
      - ["65", $guide-carbon, 3900]
  guide-lubricators:
    source: NSK Linear Guides, table V-2.2-9
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["25", k1, 12]
      - [["30", "35"], k1, 13]
      - [["45", "55"], k1, 15]
      - ["65", k1, 18]
  guide-grades:
    source: NSK Linear Guides, tables V-2.2-2 and V-2.2-3
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], [Z3, Z4]]    # the table of symbols adds PN and PC, which take neither preload
