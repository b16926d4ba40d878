# SFS: the high-speed nut with a DIN flange. It has the ratings and the shafts of SFH. nuts.yaml explains the tables.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: Wangong's SFS table, as copied in ProtoLab-3D
    for: { series: SFS }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [12, 5, 2.8x1, Wangong, 2.5, 31, 661, 1316]
      - [12, 10, 2.8x1, Wangong, 2.5, 48.5, 642, 1287]
      - [16, 5, 3.8x1, Wangong, 2.778, 38, 1112, 2507]
      - [16, 10, 2.8x1, Wangong, 2.778, 47, 839, 1821]
      - [16, 16, 1.8x1, Wangong, 2.778, 45, 552, 1137]
      - [16, 20, 1.8x1, Wangong, 2.778, 57, 554, 1170]
      - [20, 10, 3.8x1, Wangong, 3.175, 60, 1516, 3833]
      - [25, 10, 3.8x1, Wangong, 3.175, 62, 1638, 4633]
      - [25, 25, 1.8x1, Wangong, 3.175, 70, 843, 2199]
      - [32, 10, 3.8x1, Wangong, 3.969, 62, 2460, 7255]
      - [32, 20, 2.8x1, Wangong, 3.969, 80, 1907, 5482]
      - [32, 32, 1.8x1, Wangong, 3.969, 84, 1257, 3426]
  trade-nut-flanges:
    source: Wangong's SFS table, as copied in ProtoLab-3D
    for: { series: SFS }
    key: [shaft_diameter_mm, lead_mm]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [12, [5, 10], 24, 40, 10, 32, 30, 4.5]
      - [16, [5, 10, 16, 20], 28, 48, 10, 38, 40, 5.5]
      - [20, 10, 36, 58, 10, 47, 44, 6.6]
      - [25, [10, 25], 40, 62, 12, 51, 48, 6.6]
      - [32, 20, 50, 80, 12, 65, 62, 9]
      - [32, [10, 32], 50, 80, 13, 65, 62, 9]
