# SO: compact flanged and cylindrical nuts with the same ratings.
format: 1
schemes: [spline, spline-nut]
tables:
  spline-nuts:
    source: MOSIONX General Catalogue, ball splines 3-2
    key: [series, size]
    values: [nut_diameter_mm, nut_length_mm, bolt_circle_mm, bolt_hole_mm, keyway_length_mm, keyway_width_mm,
             keyway_depth_mm, nut_mass_g]
    rows:
      - [SOF, "6", 12, 21, 19, 3.4, ~, ~, ~, 13.9]
      - [SOF, "8", 15, 25, 22, 3.4, ~, ~, ~, 23.5]
      - [SOF, "10", 19, 30, 28, 4.5, ~, ~, ~, 45]
      - [SOF, "12", 21, 35, 30, 4.5, ~, ~, ~, 59]
      - [SOF, "15", 23, 40, 32, 4.5, ~, ~, ~, 77]
      - [SOF, "20", 30, 50, 38, 4.5, ~, ~, ~, 150]
      - [SOF, "25", 37, 60, 47, 5.5, ~, ~, ~, 255]
      - [SOT, "6", 12, 21, ~, ~, 8, 2, 1.2, 8.9]
      - [SOT, "8", 15, 25, ~, ~, 8.5, 2.5, 1.5, 15.9]
      - [SOT, "10", 19, 30, ~, ~, 11, 3, 1.8, 31.5]
      - [SOT, "12", 21, 35, ~, ~, 15, 3, 1.8, 44]
      - [SOT, "15", 23, 40, ~, ~, 20, 3.5, 2, 59.5]
      - [SOT, "20", 30, 50, ~, ~, 26, 4, 2.5, 130]
      - [SOT, "25", 37, 60, ~, ~, 29, 5, 3, 220]
  spline-ratings:
    source: MOSIONX General Catalogue, ball splines 3-2 and table 2.2.3
    for: { series: [SOF, SOT] }
    key: [size]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, dynamic_torque_kgf_m, static_torque_kgf_m,
             static_moment_kgf_m, two_nut_static_moment_kgf_m, moment_factor_per_m, two_nut_moment_factor_per_m]
    rows:
      - ["6", 72, 86, 0.25, 0.31, 0.17, 1.19, 505, 72]
      - ["8", 121, 136, 0.56, 0.63, 0.34, 2.24, 400, 61]
      - ["10", 192, 219, 1.11, 1.27, 0.71, 4.23, 308, 52]
      - ["12", 222, 274, 1.51, 1.87, 1.08, 6.02, 253, 46]
      - ["15", 426, 619, 3.19, 4.65, 2.83, 15.49, 219, 40]
      - ["20", 673, 922, 6.73, 9.22, 4.95, 29.36, 186, 31]
      - ["25", 1142, 1458, 14.17, 18.14, 9.46, 56.17, 154, 26]
