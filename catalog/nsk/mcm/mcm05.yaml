format: 1
schemes: [mcm, mce, mcm-special]
for: { size: "05" }
tables:
  mcm-screws:
    source: NSK Monocarrier, table 4.10 and C-1-5.2
    key: [lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_static_load_n,
             support_dynamic_load_n, support_limit_load_n]
    rows:
      # Table 4.10 labels the leads 10, 20, 30, 5; its rated distances give the order. The lead 30 support unit is
      # from the Chinese edition.
      - [5, 12, 4390, 6260, 15600, 10900, 4400, 1450]
      - [10, 12, 2740, 3820, 12400, 10900, 4400, 1450]
      - [20, 12, 2660, 3800, 9850, 10900, 4400, 1450]
      - [30, 12, 3300, 5390, 8600, 10900, 6550, 2730]
  mcm-standard:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [rail_hole_span_along_mm, rail_holes_per_row, mass_kg]
    rows:
      - [single, 50, [5, 10, 20], 150, 4, 1.4]
      - [single, 100, [5, 10, 20], 200, 5, 1.6]
      - [single, 150, [5, 10, 20], 250, 6, 1.8]
      - [single, 200, [5, 10, 20], 300, 7, 2.0]
      - [single, 250, [5, 10, 20], 350, 8, 2.2]
      - [single, 300, [5, 10, 20], 400, 9, 2.3]
      - [single, 400, [5, 10, 20], 500, 11, 2.7]
      - [single, 500, [5, 10, 20], 600, 13, 3.1]
      - [single, 600, [5, 10, 20], 700, 15, 3.5]
      - [single, 300, 30, 400, 9, ~]                   # the Chinese edition has a greater, unlabelled mass
      - [single, 400, 30, 500, 11, ~]
      - [single, 500, 30, 600, 13, ~]
      - [single, 600, 30, 700, 15, ~]
      - [double, 60, 10, 250, 6, 2.3]
      - [double, 110, 10, 300, 7, 2.5]
      - [double, 160, 10, 350, 8, 2.7]
      - [double, 210, [10, 20], 400, 9, 2.8]
      - [double, 310, [10, 20], 500, 11, 3.2]
      - [double, 410, [10, 20], 600, 13, 3.6]
      - [double, 510, [10, 20], 700, 15, 4.2]          # as printed, though off the trend
  mcm-speeds:
    source: NSK Monocarrier, table 4.2
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      # Each lead's first row is printed as 50 to 250; its rail lengths and the standard strokes give these.
      - [single, 5, 50..400, 410]
      - [single, 5, 500, 370]
      - [single, 5, 600, 270]
      - [single, 10, 50..400, 830]
      - [single, 10, 500, 750]
      - [single, 10, 600, 540]
      - [single, 20, 50..400, 1660]
      - [single, 20, 500, 1470]
      - [single, 20, 600, 1070]
      - [single, 30, 300..400, 2500]
      - [single, 30, 500, 2160]
      - [single, 30, 600, 1570]
      - [double, 10, 60..410, 830]
      - [double, 10, 510, 710]
      - [double, 20, 60..410, 1660]
      - [double, 20, 510, 1460]
  mcm-torques:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 1.0, 4.8]
      - [single, 5, precision, 1.9, 7.7]
      - [single, 10, high, 1.1, 5.8]
      - [single, 10, precision, 2.1, 8.7]
      - [single, 20, high, 1.6, 7.9]
      - [single, 20, precision, 2.5, 10.7]
      - [single, 30, high, 1.8, 13.1]
      - [double, 10, high, 1.5, 7.6]
      - [double, 10, precision, 2.4, 10.6]
      - [double, 20, high, 2.3, 11.8]
      - [double, 20, precision, 3.2, 14.8]
  mcm-inertias:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, stroke_mm]
    values: [_inertia_kg_cm2]
    rows:
      # Single sliders with leads 10 and 20 are from the Chinese edition; lead 30 is in neither.
      - [single, 5, 50, 0.025]
      - [single, 5, 100, 0.031]
      - [single, 5, 150, 0.036]
      - [single, 5, 200, 0.042]
      - [single, 5, 250, 0.047]
      - [single, 5, 300, 0.053]
      - [single, 5, 400, 0.064]
      - [single, 5, 500, 0.076]
      - [single, 5, 600, 0.087]
      - [single, 10, 50, 0.035]
      - [single, 10, 100, 0.040]
      - [single, 10, 150, 0.046]
      - [single, 10, 200, 0.051]
      - [single, 10, 250, 0.057]
      - [single, 10, 300, 0.063]
      - [single, 10, 400, 0.074]
      - [single, 10, 500, 0.085]
      - [single, 10, 600, 0.096]
      - [single, 20, 50, 0.073]
      - [single, 20, 100, 0.078]
      - [single, 20, 150, 0.084]
      - [single, 20, 200, 0.089]
      - [single, 20, 250, 0.095]
      - [single, 20, 300, 0.101]
      - [single, 20, 400, 0.112]
      - [single, 20, 500, 0.123]
      - [single, 20, 600, 0.134]
      - [double, 10, 60, 0.058]
      - [double, 10, 110, 0.064]
      - [double, 10, 160, 0.070]
      - [double, 10, 210, 0.075]
      - [double, 10, 310, 0.086]
      - [double, 10, 410, 0.098]
      - [double, 10, 510, 0.109]
      - [double, 20, 210, 0.151]
      - [double, 20, 310, 0.162]
      - [double, 20, 410, 0.174]
      - [double, 20, 510, 0.185]
