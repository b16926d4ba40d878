# SFY: TBI's high-lead nut, which others sell with TBI's figures. nuts.yaml explains the tables.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: TBI's SFY table in the MOSIONX General Catalogue; Wangong's SFY table, as copied in ProtoLab-3D
    for: { series: SFY }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [16, 16, 1.8x2, TBI, 2.778, 45, 1073, 2551]
      - [16, 16, 2.8x2, TBI, 2.778, 61, 1568, 3968]
      - [16, 16, 1.8x2, Wangong, 2.778, 45, 1073, 2551]
      - [16, 32, 0.8x2, TBI, 2.778, 42.5, 493, 1116]
      - [16, 32, 1.8x2, TBI, 2.778, 74.5, 989, 2511]
      - [20, 20, 1.8x2, TBI, 3.175, 52, 1387, 3515]
      - [20, 20, 2.8x2, TBI, 3.175, 72, 2029, 5468]
      - [20, 20, 1.8x2, Wangong, 3.175, 52, 1387, 3515]
      - [20, 40, 0.8x2, TBI, 3.175, 48, 653, 1597]
      - [20, 40, 1.8x2, TBI, 3.175, 88, 1311, 3592]
      - [25, 25, 1.8x2, TBI, 3.969, 64, 2074, 5494]
      - [25, 25, 2.8x2, TBI, 3.969, 89, 3032, 8546]
      - [25, 25, 1.8x2, Wangong, 3.969, 64, 2074, 5494]
      - [25, 50, 0.8x2, TBI, 3.969, 58, 976, 2495]
      - [25, 50, 1.8x2, TBI, 3.969, 108, 1960, 5614]
      - [32, 32, 1.8x2, TBI, 4.762, 78, 3021, 8690]
      - [32, 32, 2.8x2, TBI, 4.762, 110, 4417, 13517]
      - [32, 32, 1.8x2, Wangong, 4.762, 78, 3021, 8690]
      - [32, 64, 0.8x2, TBI, 4.762, 71, 1374, 3571]
      - [32, 64, 1.8x2, TBI, 4.762, 135, 2759, 8441]
      - [40, 40, 1.8x2, TBI, 6.35, 99, 4831, 14062]
      - [40, 40, 2.8x2, TBI, 6.35, 139, 7065, 21874]
      - [40, 40, 1.8x2, Wangong, 6.35, 99, 4831, 14062]
      - [40, 80, 0.8x2, TBI, 6.35, 90, 2273, 6387]
      - [40, 80, 1.8x2, TBI, 6.35, 170, 4566, 14370]
      - [50, 50, 1.8x2, TBI, 7.938, 117, 7220, 21974]
      - [50, 50, 2.8x2, TBI, 7.938, 167, 10558, 34182]
      - [50, 50, 1.8x2, Wangong, 7.938, 117, 7220, 21974]
      - [50, 100, 0.8x2, TBI, 7.938, 111, 3398, 9980]
      - [50, 100, 1.8x2, TBI, 7.938, 211, 6824, 22455]
  trade-nut-flanges:
    source: TBI's and Wangong's SFY tables
    for: { series: SFY }
    key: [shaft_diameter_mm, lead_mm]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [16, [16, 32], 32, 53, 10, 42, 34, 4.5]
      - [20, [20, 40], 39, 62, 10, 50, 41, 5.5]
      - [25, [25, 50], 47, 74, 12, 60, 49, 6.6]
      - [32, [32, 64], 58, 92, 12, 74, 60, 9]
      - [40, [40, 80], 73, 114, 15, 93, 75, 11]
      - [50, [50, 100], 90, 135, 20, 112, 92, 14]
