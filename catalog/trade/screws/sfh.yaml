# SFH: TBI's high-speed nut with a DIN flange, which the MOSIONX catalogue lacks. nuts.yaml explains the tables.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: TBI Motion General Product Catalogue 23.07, C44, as copied in ProtoLab-3D
    for: { series: SFH }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [12, 5, 2.8x1, TBI, 2.5, 30, 661, 1316]
      - [12, 10, 2.8x1, TBI, 2.5, 45, 642, 1287]
      - [16, 5, 3.8x1, TBI, 2.778, 37, 1112, 2507]
      - [16, 10, 2.8x1, TBI, 2.778, 45, 839, 1821]
      - [16, 16, 1.8x1, TBI, 2.778, 45, 552, 1137]
      - [16, 16, 2.8x1, TBI, 2.778, 61, 808, 1769]
      - [16, 20, 1.8x1, TBI, 2.778, 58, 554, 1170]
      - [20, 5, 3.8x1, TBI, 3.175, 37, 1484, 3681]
      - [20, 10, 3.8x1, TBI, 3.175, 55, 1516, 3833]
      - [20, 20, 1.8x1, TBI, 3.175, 54, 764, 1758]
      - [20, 20, 2.8x1, TBI, 3.175, 74, 1118, 2734]
      - [25, 5, 3.8x1, TBI, 3.175, 37, 1650, 4658]
      - [25, 10, 3.8x1, TBI, 3.175, 55, 1638, 4633]
      - [25, 25, 1.8x1, TBI, 3.175, 64, 843, 2199]
      - [25, 25, 2.8x1, TBI, 3.175, 89, 1232, 3421]
      - [32, 5, 3.8x1, TBI, 3.175, 37, 1839, 6026]
      - [32, 10, 3.8x1, TBI, 3.969, 57, 2460, 7255]
      - [32, 20, 2.8x1, TBI, 3.969, 76, 1907, 5482]
      - [32, 32, 1.8x1, TBI, 3.969, 80, 1257, 3426]
      - [32, 32, 2.8x1, TBI, 3.969, 112, 1838, 5329]
      - [40, 5, 3.8x1, TBI, 3.175, 42, 2018, 7589]
      - [40, 10, 3.8x1, TBI, 6.35, 60, 5035, 13943]
      - [40, 20, 2.8x1, TBI, 6.35, 80, 3959, 10715]
      - [40, 40, 1.8x1, TBI, 6.35, 98, 2585, 6648]
      - [40, 40, 2.8x1, TBI, 6.35, 138, 3780, 10341]
      - [50, 5, 3.8x1, TBI, 3.175, 42, 2207, 9542]
      - [50, 10, 3.8x1, TBI, 6.35, 60, 5638, 17852]
      - [50, 20, 3.8x1, TBI, 6.35, 100, 5749, 18485]
      - [50, 50, 1.8x1, TBI, 6.35, 120, 2946, 8749]
      - [50, 50, 2.8x1, TBI, 6.35, 170, 4308, 13610]
  trade-nut-flanges:
    source: TBI Motion General Product Catalogue 23.07, C44, as copied in ProtoLab-3D
    for: { series: SFH }
    key: [shaft_diameter_mm, lead_mm]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [12, [5, 10], 24, 40, 10, 32, 30, 4.5]
      - [16, [5, 10, 16, 20], 28, 48, 10, 38, 40, 5.5]
      - [20, [5, 10, 20], 36, 58, 10, 47, 44, 6.6]
      - [25, 5, 40, 62, 10, 51, 48, 6.6]
      - [25, [10, 25], 40, 62, 12, 51, 48, 6.6]
      - [32, [5, 10, 20, 32], 50, 80, 12, 65, 62, 9]
      - [40, 5, 63, 93, 15, 78, 70, 9]
      - [40, [10, 20, 40], 63, 93, 14, 78, 70, 9]
      - [50, 5, 75, 110, 15, 93, 85, 11]
      - [50, [10, 20, 50], 75, 110, 18, 93, 85, 11]
  trade-thin-shafts:                   # the shafts that are thinner than their name says
    source: TBI Motion General Product Catalogue 23.07, C44, as copied in ProtoLab-3D; Wangong's SFS table
    for: { series: [SFS, SFH] }
    key: [shaft_diameter_mm, lead_mm]
    values: [actual_diameter_mm]
    rows:
      - [16, any, 15]
      - [32, 10.., 31]
      - [40, 10.., 38]
      - [50, 10.., 48]
