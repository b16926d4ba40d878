# RA: the roller guide. Its dynamic ratings are for 100 km.
format: 1
schemes: [nsk-guide]
for: { series: RA }
tables:
  guide-series:
    source: NSK Linear Guides, table III-2.1 and A-V-2.1 (8)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [100, roller, 45]              # the angle is not printed; it follows from equal ratings in all four directions
  guide-rails:
    source: NSK Linear Guides, tables V-2.1-14 and V-2.1-17
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      # The standard pitch. Half of it (15 and 20) or twice it (the rest) can be asked for; no symbol is shown for that.
      - ["15", 15, 16.3, 60, 4.5, 7.5, M4, 1.6]
      - ["20", 20, 20.8, 60, 6, 9.5, M5, 2.6]
      - ["25", 23, 24, 30, 7, 11, M6, 3.4]
      - ["30", 28, 28, 40, 9, 14, M8, 4.9]
      - ["35", 34, 31, 40, 9, 14, M8, 6.8]
      - ["45", 45, 38, 52.5, 14, 20, M12, 10.9]
      - ["55", 53, 43.5, 60, 16, 23, M14, 14.6]
      - ["65", 63, 55, 75, 18, 26, M16, 22.0]
  guide-sliders:
    source: NSK Linear Guides, tables V-2.1-17 to V-2.1-19
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      # The hole span along a BN or BL slider is L1 - 2 x J1 of its row.
      - ["15", AN, 28, 34, 70, 26, 26, 4, M4, 6, ~, 0.21]
      - ["15", BN, 28, 34, 85.4, 26, 26, 4, M4, 6, ~, 0.30]
      - ["20", AN, 30, 44, 86.5, 32, 36, 4, M5, 6, ~, 0.38]
      - ["20", BN, 30, 44, 106.3, 32, 50, 4, M5, 6, ~, 0.50]
      - ["25", AN, 40, 48, 97.5, 35, 35, 4, M6, 9, ~, 0.60]
      - ["25", BN, 40, 48, 115.5, 35, 50, 4, M6, 9, ~, 0.91]
      - ["30", AN, 45, 60, 110.8, 40, 40, 4, M8, 11, ~, 1.0]
      - ["30", BN, 45, 60, 135.4, 40, 60, 4, M8, 11, ~, 1.3]
      - ["35", AN, 55, 70, 123.8, 50, 50, 4, M8, 12, ~, 1.6]
      - ["35", BN, 55, 70, 152, 50, 72, 4, M8, 12, ~, 2.1]
      - ["45", AN, 70, 86, 154, 60, 60, 4, M10, 17, ~, 3.0]
      - ["45", BN, 70, 86, 190, 60, 80, 4, M10, 17, ~, 4.1]
      - ["55", AN, 80, 100, 184, 75, 75, 4, M12, 18, ~, 4.9]
      - ["55", BN, 80, 100, 234, 75, 95, 4, M12, 18, ~, 6.7]
      - ["65", AN, 90, 126, 228.4, 76, 70, 4, M16, 20, ~, 9.3]
      - ["65", BN, 90, 126, 302.5, 76, 120, 4, M16, 20, ~, 12.2]
      - ["15", AL, 24, 34, 70, 26, 26, 4, M4, 5.5, ~, 0.17]
      - ["15", BL, 24, 34, 85.4, 26, 26, 4, M4, 5.5, ~, 0.25]
      - ["25", AL, 36, 48, 97.5, 35, 35, 4, M6, 8, ~, 0.45]
      - ["25", BL, 36, 48, 115.5, 35, 50, 4, M6, 8, ~, 0.80]
      - ["30", AL, 42, 60, 110.8, 40, 40, 4, M8, 11, ~, 0.85]
      - ["30", BL, 42, 60, 135.4, 40, 60, 4, M8, 11, ~, 1.1]
      - ["35", AL, 48, 70, 123.8, 50, 50, 4, M8, 12, ~, 1.2]
      - ["35", BL, 48, 70, 152, 50, 72, 4, M8, 12, ~, 1.7]
      - ["45", AL, 60, 86, 154, 60, 60, 4, M10, 16, ~, 2.5]
      - ["45", BL, 60, 86, 190, 60, 80, 4, M10, 16, ~, 3.4]
      - ["55", AL, 70, 100, 184, 75, 75, 4, M12, 18, ~, 4.1]
      - ["55", BL, 70, 100, 234, 75, 95, 4, M12, 18, ~, 5.7]
      # Six holes: four at the corners, whose spans and depth these are, and a pair with its own span J2.
      - ["15", EM, 24, 47, 70, 38, 30, 6, M5, 8.5, 4.4, 0.21]
      - ["15", GM, 24, 47, 85.4, 38, 30, 6, M5, 8.5, 4.4, 0.28]
      - ["20", EM, 30, 63, 86.5, 53, 40, 6, M6, 9.5, 5.3, 0.45]
      - ["20", GM, 30, 63, 106.3, 53, 40, 6, M6, 9.5, 5.3, 0.65]
      - ["25", EM, 36, 70, 97.5, 57, 45, 6, M8, 10, 6.8, 0.80]
      - ["25", GM, 36, 70, 115.5, 57, 45, 6, M8, 10, 6.8, 1.1]
      - ["30", EM, 42, 90, 110.8, 72, 52, 6, M10, 12, 8.6, 1.3]
      - ["30", GM, 42, 90, 135.4, 72, 52, 6, M10, 12, 8.6, 1.7]
      - ["35", EM, 48, 100, 123.8, 82, 62, 6, M10, 13, 8.6, 1.7]
      - ["35", GM, 48, 100, 152, 82, 62, 6, M10, 13, 8.6, 2.3]
      - ["45", EM, 60, 120, 154, 100, 80, 6, M12, 15, 10.5, 3.2]
      - ["45", GM, 60, 120, 190, 100, 80, 6, M12, 15, 10.5, 4.3]
      - ["55", EM, 70, 140, 184, 116, 95, 6, M14, 18, 12.5, 5.4]
      - ["55", GM, 70, 140, 234, 116, 95, 6, M14, 18, 12.5, 7.5]
      - ["65", EM, 90, 170, 228.4, 142, 110, 6, M16, 24, 14.6, 12.2]
      - ["65", GM, 90, 170, 302.5, 142, 110, 6, M16, 24, 14.6, 16.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-2.1-17 to V-2.1-19
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["15", [AN, AL, EM], 10300, 27500, 260, 210, 210, 105, 95, 95]
      - ["15", [BN, BL, GM], 13000, 37000, 350, 375, 375, 105, 70, 70]
      - ["20", [AN, EM], 19200, 52500, 665, 505, 505, 79, 74, 74]
      - ["20", [BN, GM], 24000, 70000, 890, 900, 900, 79, 55, 55]
      - ["25", [AN, AL, EM], 29200, 72700, 970, 760, 760, 71, 64, 64]
      - ["25", [BN, BL, GM], 35400, 92900, 1240, 1240, 1240, 71, 50, 50]
      - ["30", [AN, AL, EM], 38900, 93500, 1670, 1140, 1140, 56, 58, 58]
      - ["30", [BN, BL, GM], 47600, 121000, 2170, 1950, 1950, 56, 44, 44]
      - ["35", [AN, AL, EM], 53300, 129000, 2810, 1800, 1800, 46, 52, 52]
      - ["35", [BN, BL, GM], 67400, 175000, 3810, 3250, 3250, 46, 39, 39]
      - ["45", [AN, AL, EM], 92800, 229000, 6180, 4080, 4080, 37, 40, 40]
      - ["45", [BN, BL, GM], 116000, 305000, 8240, 7150, 7150, 37, 30, 30]
      - ["55", [AN, AL, EM], 129000, 330000, 10200, 7060, 7060, 32, 33, 33]
      - ["55", [BN, BL, GM], 168000, 462000, 14300, 13600, 13600, 32, 24, 24]
      - ["65", [AN, EM], 210000, 504000, 19200, 12700, 12700, 26, 28, 28]
      - ["65", [BN, GM], 288000, 756000, 28700, 28600, 28600, 26, 19, 19]
  guide-materials:
    source: NSK Linear Guides, tables V-2.1-6 and V-2.1-15
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3000]
      - [["30", "35", "45", "55", "65"], $guide-carbon, 3500]
  guide-lubricators:
    source: NSK Linear Guides, tables V-2.1-12 and V-2.1-16
    key: [size, lubricator]
    values: [_k1_extra_mm]             # the length with K1, less the standard length
    rows:
      - [any, none, 0]
      - [["15", "20"], k1, 9]
      - ["25", k1, 10]
      - ["30", k1, 12]
      - ["35", k1, 13]
      - [["45", "55"], k1, 14]
      - ["65", k1, 15]
  guide-grades:
    source: NSK Linear Guides, tables III-4.4 to III-4.6 and A-V-2.1 (3)
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], Z3]
      - [P6, ZZ]
  guide-interchangeable:
    source: NSK Linear Guides, note to table V-2.1-17
    key: [size, shape]
    rows:
      - [["25", "30", "35", "45", "55", "65"], any]
