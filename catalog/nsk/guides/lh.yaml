# LH: the general-purpose ball guide.
format: 1
schemes: [nsk-guide]
for: { series: LH }
tables:
  guide-series:
    source: NSK Linear Guides, tables III-2.3 and V-1.3-21
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]
  guide-rails:
    source: NSK Linear Guides, tables V-1.3-14 and V-1.3-21
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      # The masses printed for 08 to 12 (0.031, 0.044, 0.088) are a tenth of what such a steel section weighs.
      - ["08", 8, 5.5, 20, 2.4, 4.2, ~, ~]
      - ["10", 10, 6.5, 25, 3.5, 6, M3, ~]
      - ["12", 12, 10.5, 40, 3.5, 6, M3, ~]
      - ["15", 15, 15, 60, 4.5, 7.5, M4, 1.6]
      - ["20", 20, 18, 60, 6, 9.5, M5, 2.6]
      - ["25", 23, 22, 60, 7, 11, M6, 3.6]
      - ["30", 28, 26, 80, 9, 14, M8, 5.2]
      - ["35", 34, 29, 80, 9, 14, M8, 7.2]
      - ["45", 45, 38, 105, 14, 20, M12, 12.3]
      - ["55", 53, 44, 120, 16, 23, M14, 16.9]
      - ["65", 63, 53, 150, 18, 26, M16, 24.3]
      - ["85", ~, ~, ~, ~, ~, ~, ~]
  guide-sliders:
    source: NSK Linear Guides, tables V-1.3-21 to V-1.3-25
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      - ["08", AN, 11, 16, 24, 10, 10, 4, M2, 2.5, ~, 0.013]
      - ["10", AN, 13, 20, 31, 13, 12, 4, M2.6, 3, ~, 0.026]
      - ["12", AN, 20, 27, 45, 15, 15, 4, M4, 5, ~, 0.082]
      # The hole span along a BN slider is L1 - 2 x J1 of its row.
      - ["15", AN, 28, 34, 55, 26, 26, 4, M4, 6, ~, 0.18]
      - ["15", BN, 28, 34, 74, 26, 26, 4, M4, 6, ~, 0.26]
      - ["20", AN, 30, 44, 69.8, 32, 36, 4, M5, 6, ~, 0.33]
      - ["20", BN, 30, 44, 91.8, 32, 50, 4, M5, 6, ~, 0.48]
      - ["25", AN, 40, 48, 79, 35, 35, 4, M6, 9, ~, 0.55]
      - ["25", BN, 40, 48, 107, 35, 50, 4, M6, 9, ~, ~]    # the printed mass, 0.69, is that of the lower BL
      - ["30", AN, 45, 60, 85.6, 40, 40, 4, M8, 10, ~, 0.77]
      - ["30", BN, 45, 60, 124.6, 40, 60, 4, M8, 10, ~, 1.3]
      - ["35", AN, 55, 70, 109, 50, 50, 4, M8, 12, ~, 1.5]
      - ["35", BN, 55, 70, 143, 50, 72, 4, M8, 12, ~, ~]    # the printed mass, 1.7, is that of the lower BL
      - ["45", AN, 70, 86, 139, 60, 60, 4, M10, 17, ~, 3.0]
      - ["45", BN, 70, 86, 171, 60, 80, 4, M10, 17, ~, 3.9]
      - ["55", AN, 80, 100, 163, 75, 75, 4, M12, 18, ~, 4.7]
      - ["55", BN, 80, 100, 201, 75, 95, 4, M12, 18, ~, 6.1]
      - ["65", AN, 90, 126, 193, 76, 70, 4, M16, 20, ~, 7.7]
      - ["65", BN, 90, 126, 253, 76, 120, 4, M16, 20, ~, 10.8]
      - ["25", AL, 36, 48, 79, 35, 35, 4, M6, 6, ~, 0.46]
      - ["25", BL, 36, 48, 107, 35, 50, 4, M6, 6, ~, 0.69]
      - ["30", AL, 42, 60, 85.6, 40, 40, 4, M8, 8, ~, 0.69]
      - ["30", BL, 42, 60, 124.6, 40, 60, 4, M8, 8, ~, 1.16]
      - ["35", AL, 48, 70, 109, 50, 50, 4, M8, 8, ~, 1.2]
      - ["35", BL, 48, 70, 143, 50, 72, 4, M8, 8, ~, 1.7]
      - ["45", AL, 60, 86, 139, 60, 60, 4, M10, 10, ~, ~]    # 45 and 55 repeat the masses of AN and BN
      - ["45", BL, 60, 86, 171, 60, 80, 4, M10, 10, ~, ~]
      - ["55", AL, 70, 100, 163, 75, 75, 4, M12, 13, ~, ~]
      - ["55", BL, 70, 100, 201, 75, 95, 4, M12, 13, ~, ~]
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
      - ["65", EL, 90, 170, 193, 142, 110, 4, M16, 24, ~, 10.0]
      - ["65", GL, 90, 170, 253, 142, 110, 4, M16, 24, ~, 14.1]
      - ["15", FL, 24, 47, 55, 38, 30, 4, ~, ~, 4.5, 0.17]
      - ["15", HL, 24, 47, 74, 38, 30, 4, ~, ~, 4.5, 0.25]
      - ["20", FL, 30, 63, 69.8, 53, 40, 4, ~, ~, 6, 0.45]
      - ["20", HL, 30, 63, 91.8, 53, 40, 4, ~, ~, 6, 0.65]
      - ["25", FL, 36, 70, 79, 57, 45, 4, ~, ~, 7, 0.63]
      - ["25", HL, 36, 70, 107, 57, 45, 4, ~, ~, 7, 0.93]
      - ["30", FL, 42, 90, 98.6, 72, 52, 4, ~, ~, 9, 1.2]
      - ["30", HL, 42, 90, 124.6, 72, 52, 4, ~, ~, 9, 1.6]
      - ["35", FL, 48, 100, 109, 82, 62, 4, ~, ~, 9, 1.7]
      - ["35", HL, 48, 100, 143, 82, 62, 4, ~, ~, 9, 2.4]
      - ["45", FL, 60, 120, 139, 100, 80, 4, ~, ~, 11, 3.0]
      - ["45", HL, 60, 120, 171, 100, 80, 4, ~, ~, 11, 3.9]
      - ["55", FL, 70, 140, 163, 116, 95, 4, ~, ~, 14, 5.0]
      - ["55", HL, 70, 140, 201, 116, 95, 4, ~, ~, 14, 6.5]
      - ["65", FL, 90, 170, 193, 142, 110, 4, ~, ~, 16, 10.0]
      - ["65", HL, 90, 170, 253, 142, 110, 4, ~, ~, 16, 14.1]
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
      - ["65", EM, 90, 170, 193, 142, 110, 4, M16, 24, 14.6, 10.0]
      - ["65", GM, 90, 170, 253, 142, 110, 4, M16, 24, 14.6, 14.1]
      - ["85", [BN, GL, HL], ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]    # named in table V-1.3-4 alone
  guide-stainless-holes:
    source: NSK Linear Guides, tables V-1.3-23 and V-1.3-25
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - ["25", [EL, GL], 12]
      - ["30", [EL, GL], 15]
      - ["25", [EM, GM], 11.5]
      - ["30", [EM, GM], 14.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.3-21 to V-1.3-25
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["08", AN, 980, 2260, 7, 4, 4, 316, 269, 321]
      - ["10", AN, 1860, 3920, 16, 10, 10, 253, 203, 242]
      - ["12", AN, 4310, 9020, 42, 34, 32, 223, 136, 162]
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
      # The roll moment is printed 2960 for GL, and 2860 for the other four.
      - ["45", [BN, BL, GL, HL, GM], 99000, 187000, 2860, 3000, 2520, 60, 30, 36]
      - ["55", [AN, AL, EL, FL, EM], 119000, 198000, 3600, 3000, 2510, 51, 31, 37]
      - ["55", [BN, BL, GL, HL, GM], 146000, 264000, 4850, 5150, 4350, 51, 25, 30]
      - ["65", [AN, EL, FL, EM], 181000, 281000, 6150, 4950, 4150, 43, 27, 32]
      - ["65", [BN, GL, HL, GM], 235000, 410000, 8950, 10100, 8450, 43, 20, 24]
      - ["85", [BN, GL, HL], ~, ~, ~, ~, ~, 33, 17, 20]
  guide-materials:
    source: NSK Linear Guides, tables V-1.3-6 and V-1.3-21
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["45", $guide-carbon, 3990]
      - ["55", $guide-carbon, 3960]    # the FL and EM tables print 3990
      - ["65", $guide-carbon, 3900]
      - ["85", $guide-carbon, ~]
      - ["08", $guide-stainless, 375]
      - ["10", $guide-stainless, 600]
      - ["12", $guide-stainless, 800]
      - ["15", $guide-stainless, 1800]
      - [["20", "25", "30"], $guide-stainless, 3500]
  guide-lubricators:
    source: NSK Linear Guides, table V-1.3-11
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["08", k1, 7]
      - ["10", k1, 9]
      - ["12", $guide-k1, 9]
      - [["15", "20"], $guide-k1, 10.6]
      - ["25", $guide-k1, 11.6]
      - ["30", $guide-k1, 12]
      - ["35", k1, 13]
      - [["45", "55"], k1, 15]
      - [["65", "85"], k1, ~]          # K1 is offered for the whole series; the table of lengths ends at 55
  guide-grades:
    source: NSK Linear Guides, tables V-1.3-3 to V-1.3-5
    key: [size, grade, preload]
    rows:
      - [any, [P3, P4, P5, P6, PN], [Z0, Z1]]
      - [{ not: ["08", "10", "12"] }, [P3, P4, P5, P6], Z3]
      - [["15", "20", "25", "30", "35", "45", "55", "65"], PC, [ZZ, ZT]]
  guide-interchangeable:
    source: NSK Linear Guides, table V-1.3-5
    key: [size, shape]
    rows:
      - [["15", "20", "25", "30", "35", "45", "55", "65"], any]
rules:
  - id: made-to-order
    forbid: { size: "85" }
    blame: size
    verdict: consult
    message: LH85 is made to order, and the catalogue gives no dimensions for it
    source: NSK Linear Guides, note to table V-1.3-23
    bad: LH851000BNC2-**P51
  - id: not-in-catalogue
    forbid: { size: ["08", "10", "12"], grade: P3 }
    blame: [grade, size]
    verdict: consult
    message: the catalogue gives LH{size} its own tolerances in every grade but P3, and does not say that P3 is made
    source: NSK Linear Guides, table V-1.3-2
    bad: LH100480ANK2-**P31
  - id: sources-disagree
    forbid: { grade: PC, preload: ZT }
    blame: preload
    verdict: consult
    message: the catalogue lists a ZT clearance for LH, but leaves ZT out of its table of grades and preloads
    source: NSK Linear Guides, tables V-1.3-3 and V-1.3-5
    bad: LH251000ANC2-**PCT
  - id: sources-disagree
    forbid: { size: "55", rail_length_mm: 3961..3990 }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue gives both 3960 and 3990 mm as the longest LH55 rail in one piece
    source: NSK Linear Guides, tables V-1.3-21 and V-1.3-24
    bad: LH553990FLC2-**PN1
