format: 1
schemes: [mcm, mce, mcm-special]
for: { size: "10" }
tables:
  mcm-screws:
    source: NSK Monocarrier, table 4.10 and C-1-5.2
    key: [lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_static_load_n,
             support_dynamic_load_n, support_limit_load_n]
    rows:
      - [10, 20, 12800, 21400, 33500, 29400, 7600, 3380]
      - [20, 20, 8190, 12600, 26600, 29400, 7600, 3380]
      - [30, 20, 13200, 22900, 23200, 29400, 7600, 3380]
  mcm-standard:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [rail_hole_span_along_mm, rail_holes_per_row, mass_kg]
    rows:
      - [single, 100, [10, 20], 200, 2, 7.8]           # only the holes at the rail's ends are used
      - [single, 150, [10, 20], 300, 4, 8.7]
      - [single, 200, [10, 20], 300, 4, 9.5]
      - [single, 250, [10, 20], 400, 5, 10.4]
      - [single, 300, [10, 20], 400, 5, 11.2]
      - [single, 400, [10, 20], 500, 6, 13.0]
      - [single, 500, [10, 20, 30], 600, 7, 14.6]
      - [single, 600, [10, 20, 30], 700, 8, 16.3]
      - [single, 700, [10, 20, 30], 800, 9, 18.0]
      - [single, 800, [10, 20, 30], 900, 10, 19.7]
      - [single, 900, [10, 20], 1000, 11, 21.4]
      - [single, 1000, [10, 20], 1000, 11, 23.1]       # Chinese edition, whose span of 1100 ignores the 90 mm ends
      - [double, 70, 10, 300, 3, 11.0]
      - [double, 170, [10, 20], 400, 5, 12.7]          # the mass is from the Chinese edition
      - [double, 270, [10, 20], 500, 6, 13.4]          # as in both editions, though off the trend; so are 370 and 870
      - [double, 370, [10, 20], 600, 7, 15.1]
      - [double, 470, [10, 20], 700, 8, 17.8]
      - [double, 570, [10, 20], 800, 9, 19.5]
      - [double, 670, [10, 20], 900, 10, 21.2]
      - [double, 870, [10, 20], 1000, 11, 23.6]
  mcm-speeds:
    source: NSK Monocarrier, table 4.2
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 10, 100..600, 830]                    # printed from 50, but the shortest rail is that of 100
      - [single, 10, 700, 660]
      - [single, 10, 800, 520]
      - [single, 10, 900, 420]
      - [single, 10, 1000, 340]
      - [single, 20, 100..600, 1660]
      - [single, 20, 700, 1310]
      - [single, 20, 800, 1030]
      - [single, 20, 900, 840]
      - [single, 20, 1000, 690]
      - [single, 30, 500, 2500]
      - [single, 30, 600, 2430]                        # printed as strokes 800 and 900, beside the rails of 600 and 700
      - [single, 30, 700, 1870]
      - [single, 30, 800, ~]                           # a standard item without a row
      - [double, 10, 70..570, 830]
      - [double, 10, 670, 660]
      - [double, 10, 870, 450]
      - [double, 20, 170..570, 1660]
      - [double, 20, 670, 1340]
      - [double, 20, 870, 910]
  mcm-torques:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 10, high, 2.7, 10.8]
      - [single, 10, precision, 4.7, 19.7]
      - [single, 20, high, 3.1, 12.7]
      - [single, 20, precision, 5.2, 21.6]
      - [single, 30, high, 5.1, 18.0]
      - [double, 10, high, 4.2, 15.6]
      - [double, 10, precision, 6.1, 24.5]
      - [double, 20, high, 5.0, 19.6]
      - [double, 20, precision, 7.0, 28.5]
  mcm-inertias:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, stroke_mm]
    values: [_inertia_kg_cm2]
    rows:
      # Up to a stroke of 400 only lead 10 is printed. At 700 the figures stand one lead too high: they continue the
      # lines of leads 20 and 30. Lead 10 at 700 and 1000 is lost.
      - [single, 10, 100, 0.332]
      - [single, 10, 150, 0.378]
      - [single, 10, 200, 0.425]
      - [single, 10, 250, 0.472]
      - [single, 10, 300, 0.519]
      - [single, 10, 400, 0.612]
      - [single, 10, 500, 0.706]
      - [single, 10, 600, 0.800]
      - [single, 10, 800, 0.987]
      - [single, 10, 900, 1.081]
      - [single, 20, 500, 0.820]
      - [single, 20, 600, 0.914]
      - [single, 20, 700, 1.007]
      - [single, 20, 800, 1.101]
      - [single, 20, 900, 1.195]
      - [single, 20, 1000, 1.288]
      - [single, 30, 500, 1.010]
      - [single, 30, 600, 1.104]
      - [single, 30, 700, 1.197]
      - [single, 30, 800, 1.291]
      - [double, 10, 70, 0.463]
      - [double, 10, 170, 0.557]
      - [double, 10, 270, 0.650]
      - [double, 10, 370, 0.744]
      - [double, 10, 470, 0.838]
      - [double, 10, 570, 0.931]
      - [double, 10, 670, 1.025]
      - [double, 10, 870, 1.212]
      - [double, 20, 170, 0.785]
      - [double, 20, 270, 0.878]
      - [double, 20, 370, 0.972]
      - [double, 20, 470, 1.066]
      - [double, 20, 570, 1.159]
      - [double, 20, 670, 1.253]
      - [double, 20, 870, 1.440]
