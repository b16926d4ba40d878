# LU: the miniature guide, in carbon or stainless steel.
format: 1
schemes: [nsk-guide]
for: { series: LU }
tables:
  guide-series:
    source: NSK Linear Guides, tables III-2.3 and V-3.3-13
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]
  guide-rails:
    source: NSK Linear Guides, table V-3.3-13
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["05", 5, 3.2, 15, 2.3, 3.3, M2, 0.11]
      - ["07", 7, 4.7, 15, 2.4, 4.2, ~, 0.23]
      - ["09", 9, 5.5, 20, ~, ~, ~, 0.35]    # the holes of 09 and 12 go with the slider; see the next table
      - ["12", 12, 7.5, 25, ~, ~, ~, 0.65]
      - ["15", 15, 9.5, 40, 3.5, 6, ~, 1.05]
  guide-lu-rail-holes:
    source: NSK Linear Guides, tables V-3.3-13 and V-3.3-14
    key: [size, shape]
    values: [rail_hole_mm, rail_counterbore_mm]
    rows:
      - ["09", [AL, AR, BL], 2.6, 4.5]
      - ["12", [AL, AR, BL], 3, 5.5]
      - [["09", "12"], [TL, TR, UL], 3.5, 6]
  guide-sliders:
    source: NSK Linear Guides, tables V-3.3-13 and V-3.3-14
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_g]
    rows:
      - ["05", TL, 6, 12, 18, 8, 0, 2, M2, 1.5, 4]    # two holes, side by side
      - ["07", AL, 8, 17, 20.4, 12, 8, 4, M2, 2.4, 10]
      - ["09", AL, 10, 20, 26.8, 15, 13, 4, M2, 2.5, 17]
      - ["09", TL, 10, 20, 26.8, 15, 10, 4, M3, 3, 17]
      - ["09", AR, 10, 20, 30, 15, 13, 4, M2, 2.5, 19]
      - ["09", TR, 10, 20, 30, 15, 10, 4, M3, 3, 19]
      - ["09", BL, 10, 20, 41, 15, 16, 4, M2, 2.5, 29]
      - ["09", UL, 10, 20, 41, 15, 16, 4, M3, 3, 29]
      - ["12", AL, 13, 27, 34, 20, 15, 4, M2.5, 3, 38]
      - ["12", TL, 13, 27, 34, 20, 15, 4, M3, 3.5, 38]
      - ["12", AR, 13, 27, 35.2, 20, 15, 4, M2.5, 3, 38]
      - ["12", TR, 13, 27, 35.2, 20, 15, 4, M3, 3.5, 38]
      - ["12", BL, 13, 27, 47.5, 20, 20, 4, M2.5, 3, 59]
      - ["12", UL, 13, 27, 47.5, 20, 20, 4, M3, 3.5, 59]
      - ["15", AL, 16, 32, 43.6, 25, 20, 4, M3, 4, 70]
      - ["15", BL, 16, 32, 61, 25, 25, 4, M3, 4, 107]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4, V-3.3-13 and V-3.3-14
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["05", TL, 545, 740, 1.9, 1.2, 1.2, 385, 359, 359]
      - ["07", AL, 1090, 1370, 4.9, 2.7, 2.7, 286, 305, 305]
      - ["09", [AL, TL], 1760, 2220, 10, 6.1, 6.1, 217, 242, 242]
      - ["09", [AR, TR], 1490, 2150, 9.9, 6.1, 6.1, 217, 203, 203]
      - ["09", [BL, UL], 2600, 3900, 18, 17, 17, 217, 138, 138]
      - ["12", [AL, TL, AR, TR], 2830, 3500, 21, 11, 11, 167, 204, 204]
      - ["12", [BL, UL], 4000, 5700, 34, 28, 28, 167, 116, 116]
      - ["15", AL, 5550, 6600, 49, 26, 26, 133, 174, 174]
      - ["15", BL, 8100, 11300, 85, 69, 69, 133, 94, 94]
  guide-materials:
    source: NSK Linear Guides, tables V-3.3-6 and V-3.3-13
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["09", $guide-carbon, 1200]
      - ["12", $guide-carbon, 1800]
      - ["15", $guide-carbon, 2000]
      - ["05", $guide-stainless, 210]
      - ["07", $guide-stainless, 375]
      - ["09", $guide-stainless, 600]
      - ["12", $guide-stainless, 800]
      - ["15", $guide-stainless, 1000]
  guide-lubricators:
    source: NSK Linear Guides, table V-3.3-10, and A-III-8 for food-grade K1
    key: [size, shape, lubricator]
    values: [_k1_extra_mm]             # two units and their covers, and the side seals of a slider that has none
    rows:
      - [any, any, none, 0]
      - ["05", any, k1, 6.4]
      - ["07", any, k1, 9]
      - ["09", [AR, TR, BL, UL], k1, 6.4]
      - ["09", [AL, TL], k1, ~]        # named in the table's note, but given no row
      - ["12", any, k1, 7]             # AL, TL and TR have no row; the thicknesses are given for the size
      - ["15", any, $guide-k1, 8.2]
  guide-grades:
    source: NSK Linear Guides, A-V-3.3 (3)
    key: [size, grade, preload]
    rows:
      - [any, [P4, P5, P6, PN], [Z0, Z1]]
      - [["09", "12", "15"], PC, ZT]
  guide-interchangeable:
    source: NSK Linear Guides, table V-3.3-5 and the notes to table V-3.3-13
    key: [size, shape]
    rows:
      - [["09", "12"], [AR, TR]]
      - ["15", AL]
rules:
  - id: material-not-made
    when: [{ size: "09", shape: [TL, AR, TR] }, { size: "12", shape: [AR, TR] }]
    forbid: { material: $guide-carbon }
    blame: [material, shape]
    verdict: invalid
    message: LU{size}{shape} is made in stainless steel only
    source: NSK Linear Guides, note to table V-3.3-13
    bad: LU090480TLC2-**P51
  - id: sources-disagree
    forbid: { lubricator: food-grade-k1 }
    blame: lubricator
    verdict: consult
    message: the catalogue lists LU{size} for food-grade K1, but gives the LU series no F symbol to order it with
    source: NSK Linear Guides, A-III-8 and table V-3.3-12
    bad: LU150800ALK2-**F51
specs:
  - guide-lu-rail-holes
