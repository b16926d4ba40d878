# DFI: the double nut with the flange of SFI, which sfi.yaml gives. nuts.yaml explains the tables.
# NBS calls it WFI, and prints its ratings in N at 10 N to the kgf.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: NBS, WFI table; LIMON, p. 13, as copied in ProtoLab-3D
    for: { series: DFI }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [16, 5, 1x4, NBS, 3.175, 100, 780, 1790]
      - [20, 5, 1x4, NBS, 3.175, 101, 1130, 2380]
      - [20, 5, 1x4, LIMON, 3.175, 101, 1268, 2991]
      - [25, 5, 1x4, NBS, 3.175, 101, 1280, 3110]
      - [25, 5, 1x4, LIMON, 3.175, 101, 1420, 3872]
      - [25, 10, 1x4, LIMON, 4.762, 145, 2415, 5543]
      - [32, 5, 1x4, NBS, 3.175, 102, 1450, 4150]
      - [32, 5, 1x4, LIMON, 3.175, 102, 1604, 5103]
      - [32, 10, 1x4, NBS, 6.35, 162, 3390, 7170]
      - [32, 10, 1x4, LIMON, 6.35, 162, 3924, 9152]
      - [40, 5, 1x4, NBS, 3.175, 105, 1610, 5330]
      - [40, 5, 1x4, LIMON, 3.175, 105, 1786, 6512]
      - [40, 10, 1x4, NBS, 6.35, 165, 3910, 9520]
      - [40, 10, 1x4, LIMON, 6.35, 165, 4417, 11669]
      - [50, 10, 1x4, NBS, 6.35, 171, 4450, 12500]
      - [50, 10, 1x4, LIMON, 6.35, 171, 4947, 15488]
      - [63, 10, 1x4, NBS, 6.35, 182, 5070, 16600]
      - [63, 10, 1x4, LIMON, 6.35, 182, 5586, 20417]
      - [80, 10, 1x4, NBS, 6.35, 182, 5620, 21300]
      - [80, 10, 1x4, LIMON, 6.35, 182, 6219, 26049]
