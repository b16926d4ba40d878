format: 1
schemes: [mcm, mce, mcm-special]
for: { size: "08" }
tables:
  mcm-screws:
    source: NSK Monocarrier, table 4.10 and C-1-5.2
    key: [lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_static_load_n,
             support_dynamic_load_n, support_limit_load_n]
    rows:
      - [5, 15, 8300, 12700, 30800, 22800, 7100, 3040]
      - [10, 15, 8140, 12800, 24400, 22800, 7100, 3040]
      - [20, 15, 5080, 7460, 19400, 22800, 7100, 3040]
      - [30, 15, 5500, 8580, 16930, 22800, 7100, 3040]
  mcm-standard:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [rail_hole_span_along_mm, rail_holes_per_row, mass_kg]
    rows:
      - [single, 50, [5, 10], 100, 2, 4.1]
      - [single, 100, [5, 10, 20], 200, 3, 4.6]
      - [single, 150, [5, 10, 20], 200, 3, 5.1]
      - [single, 200, [5, 10, 20], 300, 4, 5.5]
      - [single, 250, [5, 10, 20], 300, 4, 6.0]
      - [single, 300, [5, 10, 20], 400, 5, 6.5]
      - [single, 400, [5, 10, 20, 30], 500, 6, 7.4]
      - [single, 500, [5, 10, 20, 30], 600, 7, 8.4]
      - [single, 600, [5, 10, 20, 30], 700, 8, 9.3]
      - [single, 700, [5, 10, 20, 30], 800, 9, 10.5]
      - [single, 800, [5, 10, 20, 30], 900, 10, 11.2]
      - [double, 80, 10, 300, 3, 6.5]
      - [double, 180, [10, 20], 400, 5, 7.5]
      - [double, 280, [10, 20], 500, 6, 8.4]
      - [double, 380, [10, 20], 600, 7, 9.4]
      - [double, 480, [10, 20], 700, 8, 10.3]
      - [double, 580, [10, 20], 800, 9, 11.5]
      - [double, 680, [10, 20], 900, 10, 12.2]
  mcm-speeds:
    source: NSK Monocarrier, table 4.2
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 5, 50..500, 410]
      - [single, 5, 600, 320]
      - [single, 5, 700, 250]
      - [single, 5, 800, 190]
      - [single, 10, 50..500, 830]
      - [single, 10, 600, 640]                         # printed one stroke early; lead 10 runs at half of lead 20
      - [single, 10, 700, 490]
      - [single, 10, 800, 380]
      - [single, 20, 50..500, 1660]
      - [single, 20, 600, 1280]
      - [single, 20, 700, 980]
      - [single, 20, 800, 770]
      - [single, 30, 400, 2500]
      - [single, 30, 500, 2480]
      - [single, 30, 600, 1830]
      - [single, 30, [700, 800], ~]                    # standard items without a row
      - [double, 10, 80..380, 830]
      - [double, 10, 480, 810]
      - [double, 10, 580, 630]
      - [double, 10, 680, 500]                         # printed under lead 20
      - [double, 20, 180..380, 1660]
      - [double, 20, 480, 1640]
      - [double, 20, 580, 1270]                        # printed under lead 30, which has no double slider
      - [double, 20, 680, 1010]
  mcm-torques:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 1.0, 5.9]
      - [single, 5, precision, 3.1, 11.5]
      - [single, 10, high, 2.0, 7.8]
      - [single, 10, precision, 3.2, 13.3]
      - [single, 20, high, 2.5, 10.8]
      - [single, 20, precision, 4.0, 16.4]
      - [single, 30, high, 2.8, 12.0]
      - [double, 10, high, 2.5, 10.8]
      - [double, 10, precision, 3.9, 16.2]
      - [double, 20, high, 4.0, 17.2]
      - [double, 20, precision, 5.4, 22.6]
  mcm-inertias:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, stroke_mm]
    values: [_inertia_kg_cm2]
    rows:
      # Single sliders have one figure for all leads of a stroke. Only those on the line of lead 5 are kept: the
      # 15 mm shaft adds 0.029 for each 100 mm, and the figures at 200, 250 and from 600 do not follow it.
      - [single, 5, 50, 0.082]
      - [single, 5, 100, 0.097]
      - [single, 5, 150, 0.111]
      - [single, 5, 300, 0.156]
      - [single, 5, 400, 0.185]
      - [single, 5, 500, 0.214]
      - [double, 10, 80, 0.169]
      - [double, 10, 180, 0.199]
      - [double, 10, 280, 0.228]
      - [double, 10, 380, 0.257]
      - [double, 10, 480, 0.287]
      - [double, 10, 580, 0.316]
      - [double, 10, 680, 0.346]
      - [double, 20, 180, 0.351]
      - [double, 20, 280, 0.380]
      - [double, 20, 380, 0.409]
      - [double, 20, 480, 0.439]
      - [double, 20, 580, 0.468]
      - [double, 20, 680, 0.498]
