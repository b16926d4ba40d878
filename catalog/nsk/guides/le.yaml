# LE: the wide miniature stainless guide.
format: 1
schemes: [nsk-guide]
for: { series: LE }
tables:
  guide-series:
    source: NSK Linear Guides, tables III-2.3 and V-3.4-13
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]
  guide-rails:
    source: NSK Linear Guides, table V-3.4-13
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_span_across_mm, rail_hole_mm, rail_counterbore_mm,
             rail_bolt, rail_mass_kg_per_m]
    rows:
      - ["05", 10, 4, 20, ~, 3, 5, M2.5, 0.34]
      - ["07", 14, 5.2, 30, ~, 3.5, 6, ~, 0.55]
      - ["09", 18, 7.5, 30, ~, 3.5, 6, ~, 0.95]
      - ["12", 24, 8.5, 40, ~, 4.5, 8, ~, 1.4]
      - ["15", 42, 9.5, 40, 23, 4.5, 8, ~, 2.75]    # the only size with two rows of holes
  guide-sliders:
    source: NSK Linear Guides, tables V-3.4-13 to V-3.4-15
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_g]
    rows:
      - ["05", AL, 6.5, 17, 24, 13, 0, 2, M2.5, 2, 11]    # two holes, side by side, as in every short slider
      - ["07", TL, 9, 25, 31, 19, 10, 4, M3, 3, 25]
      - ["09", AL, 12, 30, 39, 21, 12, 4, M2.6, 3, 40]
      - ["09", TL, 12, 30, 39, 21, 12, 4, M3, 3, 40]
      - ["09", AR, 12, 30, 39.8, 21, 12, 4, M2.6, 3, 40]
      - ["09", TR, 12, 30, 39.8, 21, 12, 4, M3, 3, 40]
      - ["12", AL, 14, 40, 44, 28, 15, 4, M3, 4, 75]
      - ["12", AR, 14, 40, 45, 28, 15, 4, M3, 4, 75]
      - ["15", AL, 16, 60, 55, 45, 20, 4, M4, 4.5, 150]
      - ["15", AR, 16, 60, 56.6, 45, 20, 4, M4, 4.5, 150]
      - ["07", UL, 9, 25, 42, 19, 19, 4, M3, 3, 39]
      - ["09", BL, 12, 30, 50.4, 23, 24, 4, M2.6, 3, 58]
      - ["09", UL, 12, 30, 50.4, 23, 24, 4, M3, 3, 58]
      - ["12", BL, 14, 40, 59, 28, 28, 4, M3, 4, 115]
      - ["15", BL, 16, 60, 74.4, 45, 35, 4, M4, 4.5, 235]
      - ["05", CL, 6.5, 17, 20, 13, 0, 2, M2.5, 2, 8]
      - ["07", SL, 9, 25, 22.4, 19, 0, 2, M3, 3, 17]
      - ["09", CL, 12, 30, 26.4, 21, 0, 2, M2.6, 3, 25]
      - ["09", SL, 12, 30, 26.4, 21, 0, 2, M3, 3, 25]
      - ["12", CL, 14, 40, 30.5, 28, 0, 2, M3, 4, 50]
      - ["15", CL, 16, 60, 41.4, 45, 0, 2, M4, 4.5, 110]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-3.4-13 to V-3.4-15
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["05", AL, 725, 1110, 5.7, 2.6, 2.6, 196, 248, 248]
      - ["07", TL, 1580, 2350, 17, 7.2, 7.2, 141, 188, 188]
      - ["09", [AL, TL, AR, TR], 3000, 4500, 36, 17, 17, 123, 149, 149]
      - ["12", [AL, AR], 4350, 6350, 71, 29, 29, 90, 125, 125]
      - ["15", [AL, AR], 7600, 10400, 207, 59, 59, 50, 102, 102]
      - ["07", UL, 2180, 3700, 26, 17, 17, 141, 122, 122]
      - ["09", [BL, UL], 4000, 6700, 54, 38, 38, 123, 102, 102]
      - ["12", BL, 5800, 9550, 106, 63, 63, 90, 86, 86]
      - ["15", BL, 10300, 16000, 320, 135, 135, 50, 68, 68]
      - ["05", CL, 595, 835, 4.3, 1.5, 1.5, 196, 323, 323]
      - ["07", SL, 980, 1170, 8.3, 2.0, 2.0, 141, 349, 349]
      - ["09", [CL, SL], 1860, 2240, 18, 4.8, 4.8, 123, 277, 277]
      - ["12", CL, 2700, 3150, 35, 8.2, 8.2, 90, 233, 233]
      - ["15", CL, 5000, 5650, 113, 19, 19, 50, 174, 174]
  guide-materials:
    source: NSK Linear Guides, tables V-3.4-6 and V-3.4-11
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["05", $guide-stainless, 150]
      - ["07", $guide-stainless, 600]
      - ["09", $guide-stainless, 800]
      - ["12", $guide-stainless, 1000]
      - ["15", $guide-stainless, 1200]
  guide-lubricators:
    source: NSK Linear Guides, table V-3.4-10, and A-III-8 for food-grade K1
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["05", k1, ~]
      - ["07", k1, 6]
      - ["09", $guide-k1, 7]
      - ["12", $guide-k1, 8]
      - ["15", $guide-k1, 9.6]
  guide-grades:
    source: NSK Linear Guides, A-V-3.4 (3)
    key: [size, grade, preload]
    rows:
      - [any, [P4, P5, P6, PN], [Z0, Z1]]
      - [["09", "12", "15"], PC, ZT]
  guide-interchangeable:
    source: NSK Linear Guides, table V-3.4-5 and the notes to table V-3.4-13
    key: [size, shape]
    rows:
      - ["09", [AR, TR]]
      - [["12", "15"], AR]
rules:
  - id: sources-disagree
    forbid: { grade: P4 }
    blame: grade
    verdict: consult
    message: the LE chapter offers grade P4, but the catalogue's summary of grades leaves it out
    source: NSK Linear Guides, tables III-4.4 and V-3.4-2
    bad: LE120800ARK2-**P41
  - id: sources-disagree
    forbid: { lubricator: food-grade-k1 }
    blame: lubricator
    verdict: consult
    message: the catalogue lists LE{size} for food-grade K1, but gives the LE series no F symbol to order it with
    source: NSK Linear Guides, A-III-8 and table V-3.4-12
    bad: LE090640ALK2-**F51
  - id: not-in-catalogue
    forbid: { size: "05", lubricator: k1 }
    blame: [lubricator, size]
    verdict: consult
    message: the catalogue offers NSK K1 for the LE series, but its table of K1 sliders starts at LE07
    source: NSK Linear Guides, table V-3.4-10
    bad: LE050120ALK2-**K51
