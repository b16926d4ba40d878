# PE: the wide miniature stainless guide with resin ball returns.
#
# Tables V-3.2-4 and V-3.2-5 repeat the shape letters of PU (PE05TR, PE07AR, PE12TR, PE15AL). The models are those of
# the dimension table.
format: 1
schemes: [nsk-guide]
for: { series: PE }
tables:
  guide-series:
    source: NSK Linear Guides, tables III-2.4 and V-3.2-13
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]                 # the angle is inferred from the equal pitch and yaw factors, as in LE
  guide-rails:
    source: NSK Linear Guides, table V-3.2-13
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
    source: NSK Linear Guides, table V-3.2-13
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_g]
    rows:
      - ["05", AR, 6.5, 17, 24.1, 13, 0, 2, M2.5, 1.5, 7]    # two holes, side by side
      - ["07", TR, 9, 25, 31.1, 19, 10, 4, M3, 2.8, 19]
      - ["09", TR, 12, 30, 39.8, 21, 12, 4, M3, 3, 35]
      - ["09", UR, 12, 30, 51.2, 23, 24, 4, M3, 3, 50]
      - ["12", AR, 14, 40, 45, 28, 15, 4, M3, 4, 66]
      - ["12", BR, 14, 40, 60, 28, 28, 4, M3, 4, 98]
      - ["15", AR, 16, 60, 56.6, 45, 20, 4, M4, 4.5, 140]
      - ["15", BR, 16, 60, 76, 45, 35, 4, M4, 4.5, 211]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-3.2-13
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["05", AR, 690, 1160, 6, 3, 3, 194, 277, 277]
      - ["07", TR, 1580, 2350, 17, 7, 7, 141, 203, 203]
      - ["09", TR, 3000, 4500, 37, 17, 17, 123, 161, 161]
      - ["09", UR, 4000, 6700, 54.5, 37.5, 37.5, 123, 108, 108]
      - ["12", AR, 4350, 6350, 71, 29, 29, 90, 136, 136]
      - ["12", BR, 5800, 9550, 106, 63.5, 63.5, 90, 90, 90]
      - ["15", AR, 7600, 10400, 207, 59, 59, 50, 111, 111]
      - ["15", BR, 10300, 16000, 320, 135, 135, 50, 72, 72]
  guide-materials:
    source: NSK Linear Guides, tables V-3.2-6 and V-3.2-11
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["05", $guide-stainless, 150]
      - ["07", $guide-stainless, 600]
      - ["09", $guide-stainless, 800]
      - ["12", $guide-stainless, 1000]
      - ["15", $guide-stainless, 1200]
  guide-lubricators:
    source: NSK Linear Guides, table V-3.2-10, and A-III-8 for food-grade K1
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["05", k1, 4.8]
      - ["07", k1, 6]
      - ["09", $guide-k1, 7]
      - ["12", $guide-k1, 8]
      - ["15", $guide-k1, 9.6]
  guide-grades:
    source: NSK Linear Guides, A-V-3.2 (3)
    key: [size, grade, preload]
    rows:
      - [any, [P4, P5, P6, PN], [Z0, Z1]]
      - [any, PC, ZT]
  guide-interchangeable:
    source: NSK Linear Guides, table V-3.2-5
    key: [size, shape]
    rows:
      - [["05", "12", "15"], AR]
      - [["07", "09"], TR]
      - ["09", UR]                     # the long sliders are named in the table's note alone
      - [["12", "15"], BR]
rules:
  - id: sources-disagree
    forbid: { grade: P4 }
    blame: grade
    verdict: consult
    message: the PE chapter offers grade P4, but the catalogue's summary of grades leaves it out
    source: NSK Linear Guides, tables III-4.4 and V-3.2-2
    bad: PE090640TRK2-**P41
  - id: sources-disagree
    forbid: { shape: [UR, BR], grade: PC }
    blame: [grade, shape]
    verdict: consult
    message: a footnote calls PE{size}{shape} interchangeable, but the table above it has only the standard sliders
    source: NSK Linear Guides, table V-3.2-5 and its note
    bad: PE120800BRK2-**PCT
  - id: sources-disagree
    forbid: { size: ["05", "07"], grade: PC }
    blame: [grade, size]
    verdict: consult
    message: the catalogue gives PE{size} an interchangeable clearance, but shows such a rail only in sizes 09 to 15
    source: NSK Linear Guides, tables V-3.2-5 and V-3.2-13
    bad: PE070480TRK2-**PCT
