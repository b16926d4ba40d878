# DFU: the double nut with the flange of SFU, which sfu.yaml gives. nuts.yaml explains the tables.
# TECHNIX heads its ratings N, but they are TBI's figures in kgf for the single nut. Its length of 5010 is cut short.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: TECHNIX, p. 80; Wangong's DFU table, as copied in ProtoLab-3D
    for: { series: DFU }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [16, 5, 1x4, TECHNIX, 3.175, 100, 1380, 3052]
      - [16, 10, 1x3, TECHNIX, 3.175, 118, 1103, 2401]
      - [20, 5, 1x4, TECHNIX, 3.175, 101, 1551, 3875]
      - [25, 5, 1x4, TECHNIX, 3.175, 101, 1724, 4904]
      - [25, 5, 1x4, Wangong, 3.175, 101, 1724, 4904]
      - [25, 10, 1x4, TECHNIX, 4.762, 145, 2954, 7295]
      - [25, 10, 1x4, Wangong, 4.762, 145, 2954, 7295]
      - [32, 5, 1x4, TECHNIX, 3.175, 102, 1922, 6343]
      - [32, 10, 1x4, TECHNIX, 6.35, 162, 4805, 12208]
      - [40, 5, 1x4, TECHNIX, 3.175, 105, 2110, 7988]
      - [40, 10, 1x4, TECHNIX, 6.35, 165, 5399, 15500]
      - [50, 10, 1x4, TECHNIX, 6.35, ~, 6004, 19614]
      - [63, 10, 1x4, TECHNIX, 6.35, 182, 6719, 25358]
