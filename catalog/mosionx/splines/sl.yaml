# SL: flanged and cylindrical nuts with the same ratings.
format: 1
schemes: [spline, spline-nut]
tables:
  spline-nuts:
    source: MOSIONX General Catalogue, ball splines 3-1
    key: [series, size]
    values: [nut_diameter_mm, nut_length_mm, flange_diameter_mm, bolt_circle_mm, bolt_hole_mm, keyway_length_mm,
             keyway_width_mm, keyway_depth_mm, nut_mass_g]
    rows:
      - [SLF, "6", 14, 25, 30, 22, 3.4, ~, ~, ~, 36.7]
      - [SLF, "8", 16, 27, 32, 24, 3.4, ~, ~, ~, 47]
      - [SLF, "10", 21, 33, 42, 32, 4.5, ~, ~, ~, 100]
      - [SLF, "13", 24, 36, 44, 33, 4.5, ~, ~, ~, 117]
      - [SLF, "16", 31, 50, 51, 40, 4.5, ~, ~, ~, 226]
      - [SLF, "20", 35, 56, 58, 45, 5.5, ~, ~, ~, 303]
      - [SLF, "25", 42, 71, 65, 52, 5.5, ~, ~, ~, 458]
      - [SLF, "30", 47, 80, 75, 60, 6.6, ~, ~, ~, 633]
      - [SLF, "40", 64, 100, 100, 82, 9, ~, ~, ~, 1430]
      - [SLF, "50", 80, 125, 124, 102, 11, ~, ~, ~, 2756]
      - [SLT, "6", 14, 25, ~, ~, ~, 10.5, 2.5, 1.2, 14]
      - [SLT, "8", 16, 27, ~, ~, ~, 10.5, 2.5, 1.2, 16]
      - [SLT, "10", 21, 33, ~, ~, ~, 13, 3, 1.5, 37]
      - [SLT, "13", 24, 36, ~, ~, ~, 15, 3, 1.5, 52]
      - [SLT, "16", 31, 50, ~, ~, ~, 17.5, 3.5, 2, 130]
      - [SLT, "20", 35, 56, ~, ~, ~, 29, 4, 2.5, 188]
      - [SLT, "25", 42, 71, ~, ~, ~, 36, 4, 2.5, 285]
      - [SLT, "30", 47, 80, ~, ~, ~, 42, 4, 2.5, 395]
      - [SLT, "40", 64, 100, ~, ~, ~, 52, 6, 3.5, 843]
      - [SLT, "50", 80, 125, ~, ~, ~, 58, 8, 4, 1758]
  spline-ratings:
    source: MOSIONX General Catalogue, ball splines 3-1 and table 2.2.3
    for: { series: [SLF, SLT] }
    key: [size]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, dynamic_torque_kgf_m, static_torque_kgf_m,
             static_moment_kgf_m, two_nut_static_moment_kgf_m, moment_factor_per_m, two_nut_moment_factor_per_m]
    rows:
      - ["6", 137, 225, 0.46, 0.76, 0.39, 3.48, 577, 65]
      - ["8", 137, 225, 0.6, 0.99, 0.39, 3.82, 577, 59]
      - ["10", 285, 397, 1.62, 2.25, 0.95, 8.53, 418, 47]
      - ["13", 396, 540, 2.89, 3.94, 1.5, 12.46, 360, 43]
      - ["16", 545, 849, 4.77, 7.43, 3.71, 26.09, 229, 33]
      - ["20", 724, 1109, 7.9, 12.09, 5.53, 38, 201, 29]
      - ["25", 1003, 1593, 21.99, 43.01, 10.35, 68.59, 154, 23]
      # SLT prints a static load of 1960. The moment factor, 126, bears out the 1980 of SLF.
      - ["30", 1160, 1980, 30.26, 62.93, 15.68, 93.27, 126, 21]
      # SLT prints a two-nut moment of 264.34. The moment factor, 16, bears out the 246.34 of SLF.
      - ["40", 2972, 4033, 105.37, 176.05, 36.59, 246.34, 110, 16]
      - ["50", 4086, 5615, 179.89, 304.35, 51.58, 428.72, 109, 13]
