format: 1
schemes: [mcm, mce, mcm-special]
for: { size: "03" }
tables:
  mcm-screws:
    source: NSK Monocarrier, table 4.10 and C-1-5.2
    key: [lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_static_load_n,
             support_dynamic_load_n, support_limit_load_n]
    rows:
      # The columns of table 4.10 have slid, and it lacks lead 15; these follow the MCM03 pages.
      - [1, 6, 870, 1230, 10900, 4900, 2670, 1040]
      - [2, 6, 865, 1220, 8650, 4900, 2670, 1040]
      - [5, 8, 2090, 2830, 7850, 6620, 2670, 1040]
      - [10, 8, 1310, 1710, 6250, 6620, 2670, 1040]
      - [12, 8, 1320, 1730, 5880, 6620, 2670, 1040]
      - [15, 10, 2000, 2740, 5440, 6620, 2670, 1040]
  mcm-standard:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [rail_hole_span_along_mm, rail_holes_per_row, mass_kg]
    rows:
      - [single, 50, [1, 2, 5, 10, 12], 80, 2, 0.6]
      - [single, 100, [1, 2, 5, 10, 12], 160, 5, 0.7]
      - [single, 150, [1, 2, 5, 10, 12], 200, 6, 0.8]
      - [single, 200, [5, 10, 12], 240, 7, 0.9]
      - [single, 250, [5, 10, 12], 280, 8, 1.0]
      - [single, 50, 15, 80, 2, 0.67]
      - [single, 100, 15, 160, 5, 0.77]
      - [single, 150, 15, 200, 6, 0.87]
      - [single, 200, 15, 240, 7, 0.97]
      - [single, 250, 15, 280, 8, 1.07]
  mcm-speeds:
    source: NSK Monocarrier, table 4.2
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 1, 50..150, 50]
      - [single, 2, 50..150, 100]
      - [single, 5, 50..250, 410]
      - [single, 10, 50..250, 830]
      - [single, 12, 50..250, 1000]
      - [single, 15, 50..250, 1250]
  mcm-torques:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, [1, 2], any, ~, ~]                    # the print repeats the figures of leads 5 and 10
      - [single, 5, high, 0.2, 2.5]
      - [single, 5, precision, 0.6, 4.4]
      - [single, [10, 12], high, 0.3, 3.0]
      - [single, [10, 12], precision, 0.7, 4.9]
      - [single, 15, high, 0.3, 5.6]
  mcm-inertias:
    source: NSK Monocarrier, C-1-5.2
    key: [slider, lead_mm, stroke_mm]
    values: [_inertia_kg_cm2]
    rows:
      - [single, [1, 2], 50, 0.0015]
      - [single, [1, 2], 100, 0.0021]
      - [single, [1, 2], 150, 0.0025]
      # One figure stands for leads 5, 10 and 12. It is that of lead 5: inertia rises with the lead.
      - [single, 5, 50, 0.0057]
      - [single, 5, 100, 0.0073]
      - [single, 5, 150, 0.0089]
      - [single, 5, 200, 0.0104]
      - [single, 5, 250, 0.0120]
      # Lead 15 is printed ten times as large. A 10 mm shaft adds 0.0038 for each 50 mm, as these figures do.
      - [single, 15, 50, 0.0183]
      - [single, 15, 100, 0.0222]
      - [single, 15, 150, 0.0260]
      - [single, 15, 200, 0.0298]
      - [single, 15, 250, 0.0336]
