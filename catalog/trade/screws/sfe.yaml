# SFE: the high-lead nut. nuts.yaml explains the tables.
# NBS calls it VFE, and prints its ratings in N at 10 N to the kgf. DLY writes -4 for most nuts of two circuits.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: NBS, VFE table; DLY's SFE table, as copied in ProtoLab-3D
    for: { series: SFE }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [16, 16, 1.7x2, NBS, 2.778, 38, 650, 1280]
      - [16, 16, 1.7x2-long, DLY, 2.778, 38, 650, 1280]
      - [16, 16, 1.7x4, NBS, 2.778, 38, 1180, 2550]
      - [16, 16, 1.7x4, DLY, 2.778, 38, 1180, 2550]
      - [16, 32, 0.7x2, DLY, 3.175, 34, 410, 680]
      - [16, 32, 0.7x4, DLY, 3.175, 34, 820, 1360]
      - [20, 20, 1.7x2, NBS, 3.175, 47, 980, 2140]
      - [20, 20, 1.7x2-long, DLY, 3.175, 55, 980, 2140]
      - [20, 20, 1.7x4, NBS, 3.175, 47, 1780, 4280]
      - [20, 20, 1.7x4, DLY, 3.175, 47, 1780, 4280]
      - [20, 40, 0.7x2, DLY, 3.175, 41, 455, 880]
      - [20, 40, 0.7x4, DLY, 3.175, 41, 910, 1760]
      - [25, 25, 1.7x2, NBS, 3.969, 57, 1470, 3350]
      - [25, 25, 1.7x2, DLY, 3.969, 57, 1470, 3350]
      - [25, 25, 1.7x4, NBS, 3.969, 57, 2660, 6690]
      - [25, 25, 1.7x4, DLY, 3.969, 57, 2660, 6690]
      - [25, 50, 0.7x2, DLY, 3.969, 50, 685, 1380]
      - [25, 50, 0.7x4, DLY, 3.969, 50, 1370, 2760]
      - [32, 32, 1.7x2, NBS, 4.762, 71, 2140, 5260]
      - [32, 32, 1.7x2-long, DLY, 4.762, 82, 2140, 5260]
      - [32, 32, 1.7x4, NBS, 4.762, 71, 3890, 10500]
      - [32, 32, 1.7x4, DLY, 4.762, 71, 3890, 10500]
      - [32, 64, 0.7x2, DLY, 4.762, 62, 1000, 2130]
      - [32, 64, 0.7x4, DLY, 4.762, 62, 2000, 4260]
      - [40, 40, 1.7x2, NBS, 6.35, 89, 3410, 8820]
      - [40, 40, 1.7x2-long, DLY, 6.35, 100, 3410, 8820]
      - [40, 40, 1.7x4, NBS, 6.35, 89, 6200, 17600]
      - [40, 40, 1.7x4, DLY, 6.35, 89, 6200, 17600]
      - [50, 50, 1.7x2, NBS, 7.938, 107, 5100, 13800]
      - [50, 50, 1.7x2-long, DLY, 7.938, 117, 5100, 13800]
      - [50, 50, 1.7x4, NBS, 7.938, 107, 7260, 27600]
      - [50, 50, 1.7x4, DLY, 7.938, 107, 7260, 27600]
  trade-nut-flanges:
    source: NBS, VFE table; DLY's SFE table
    for: { series: SFE }
    key: [shaft_diameter_mm, lead_mm]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [16, 16, 32, 53, 10, 42, 34, 4.5]
      - [16, 32, 34, 55, 10, 45, 36, 5.5]
      - [20, 20, 39, 62, 10, 50, 41, 5.5]
      - [20, 40, 38, 58, 10, 48, 40, 5.5]
      - [25, 25, 47, 74, ~, 60, 49, 6.6]            # DLY prints flanges of both 10 and 12
      - [25, 50, 46, 70, 12, 58, 48, 6.6]
      - [32, [32, 64], 58, 92, 12, 74, 60, 9]
      - [40, 40, 73, 114, 15, 93, 75, 11]
      - [50, 50, 90, 135, 20, 112, 92, 14]
