# The spline nuts RLBF, RLSF and SLF, alone or as half of a screw-spline. A screw-spline has two nuts, so each scheme
# gives the hidden columns its own names.
format: 1
schemes: [rotary-spline, screw-spline]
tables:
  rotary-spline-nuts:
    source: MOSIONX General Catalogue, rotary series 1-5 and 1-6
    key: [series, shaft_diameter_mm, rows]
    values: [_diameter_mm, _length_mm, _flange_mm, _bolt_circle_mm, _bolt_hole_mm, guide_dynamic_load_kgf,
             guide_static_load_kgf, _bearing_dynamic_kgf, _bearing_static_kgf, _mass_kg]
    rows:
      - [[RLBF, RBBY], 16, 2, 52, 50, 68, 60, 4.5, 545, 849, 746, 1597, 0.52]
      - [[RLBF, RBBY], 20, 2, 56, 63, 72, 64, 4.5, 736, 1124, 1011, 2138, 0.75]
      - [[RLBF, RBBY], 25, 4, 62, 71, 78, 70, 4.5, 1003, 1593, 1558, 4616, 0.964]
      - [[RLBF, RBBY], 32, 4, 80, 80, 105, 91, 6.6, 1324, 2251, 2087, 5586, 2.002]
      - [[RLBF, RBBY], 40, 4, 100, 100, 130, 113, 9, 2972, 4033, 3141, 8705, 3.616]
      - [[RLBF, RBBY], 50, 4, 120, 125, 156, 136, 11, 4086, 5615, 4317, 12585, 6.43]
      - [[RLSF, RSSY], 16, 2, 48, 50, 64, 56, 4.5, 545, 849, 730, 1484, 0.37]
      - [[RLSF, RSSY], 20, 2, 56, 63, 72, 64, 4.5, 736, 1124, 788, 1811, 0.552]
      - [[RLSF, RSSY], 25, 4, 66, 71, 86, 75, 5.5, 1003, 1593, 1094, 2607, 0.65]
      - [[RLSF, RSSY], 32, 4, 78, 80, 103, 89, 6.6, 1324, 2251, 1191, 3233, 0.629]   # as printed; less than size 25
      - [[RLSF, RSSY], 40, 4, 100, 100, 130, 113, 9, 2972, 4033, 2216, 6685, 1.999]
      # The SLF nut does not turn. RSLY is printed with the masses of RLSF; these are those of SLF, as in RBLY.
      - [[RBLY, RSLY], 16, 2, 31, 50, 51, 40, 4.5, 545, 849, ~, ~, 0.226]
      - [[RBLY, RSLY], 20, 2, 35, 56, 58, 45, 5.5, 724, 1109, ~, ~, 0.303]
      - [[RBLY, RSLY], 25, 4, 42, 71, 65, 52, 5.5, 1003, 1593, ~, ~, 0.458]
      - [[RBLY, RSLY], 32, 4, 49, 80, 77, 62, 6.6, 1324, 2251, ~, ~, 0.713]
      - [[RBLY, RSLY], 40, 4, 64, 100, 100, 82, 9, 2972, 4033, ~, ~, 1.43]
      - [RBLY, 50, 4, 80, 125, 124, 102, 11, 4086, 5615, ~, ~, 2.756]
  rotary-spline-life:
    source: MOSIONX General Catalogue, ball splines 2-2-2
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
