# SG: flanged nuts on the shafts of SL.
format: 1
schemes: [spline, spline-nut]
tables:
  spline-nuts:
    source: MOSIONX General Catalogue, ball splines 3-3
    key: [series, size]
    values: [nut_diameter_mm, nut_length_mm, flange_diameter_mm, bolt_circle_mm, bolt_hole_mm, nut_mass_g]
    rows:
      - [SGF, "6", 14, 27, 29, 22, 3.4, 29]
      - [SGF, "8", 16, 29, 31, 24, 3.4, 33]
      - [SGF, "10", 21, 35, 40, 32, 4.5, 77]
      - [SGF, "13", 24, 38, 42, 33, 4.5, 92]
      - [SGF, "16", 31, 52, 48, 40, 4.5, 183]
      - [SGF, "20", 35, 60, 58, 45, 5.5, 257]
      - [SGF, "25", 42, 73.5, 63, 52, 5.5, 396]
      - [SGF, "30", 47, 83, 73, 60, 6.6, 560]
      - [SGF, "40", 64, 103, 98, 82, 9, 1150]
      - [SGF, "50", 80, 128, 119, 102, 11, 2125]
  spline-ratings:
    source: MOSIONX General Catalogue, ball splines 3-3 and table 2.2.3
    for: { series: SGF }
    key: [size]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, dynamic_torque_kgf_m, static_torque_kgf_m,
             static_moment_kgf_m, two_nut_static_moment_kgf_m, moment_factor_per_m, two_nut_moment_factor_per_m]
    rows:
      - ["6", 124, 196, 0.42, 0.66, 0.31, 2.54, 577, 65]
      - ["8", 124, 196, 0.54, 0.86, 0.34, 2.82, 577, 59]
      - ["10", 267, 359, 1.51, 2.04, 0.68, 6.26, 418, 47]
      - ["13", 397, 530, 2.9, 3.87, 1.34, 9.97, 360, 43]
      - ["16", 526, 795, 4.61, 6.95, 2.97, 20.55, 229, 33]
      - ["20", 655, 958, 7.14, 10.44, 4.19, 29.85, 229, 32]
      - ["25", 1042, 1891, 19.69, 36.66, 10.45, 71.82, 181, 26]
      - ["30", 1193, 2296, 26.8, 52.92, 15.14, 97.66, 152, 24]
      - ["40", 3646, 5888, 111.37, 184.55, 45.3, 313.75, 130, 19]
      - ["50", 4991, 8131, 189.33, 316.42, 81.31, 534.59, 100, 15]
