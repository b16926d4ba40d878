# SFK: the miniature nut. nuts.yaml explains the tables.
# NBS calls it VFK, and prints its ratings in N at 10 N to the kgf.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: NBS, VFK table; Wangong's SFK table, as copied in ProtoLab-3D; TBI's in the MOSIONX General Catalogue
    for: { series: SFK }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [4, 1, 1x2, NBS, 0.8, 12, 40, 51]
      - [4, 1, 1x2, Wangong, 0.8, 12, 64, 97]
      - [4, 1, 1x2, TBI, 0.8, 12, 64, 97]
      - [6, 1, 1x3, NBS, 0.8, 15, 73, 121]
      - [6, 1, 1x3, Wangong, 0.8, 15, 111, 224]
      - [6, 1, 1x3, TBI, 0.8, 15, 111, 224]
      - [8, 1, 1x4, NBS, 0.8, 16, 93, 173]
      - [8, 1, 1x4, Wangong, 0.8, 16, 161, 403]
      - [8, 1, 1x4, TBI, 0.8, 16, 161, 403]
      - [8, 2, 1x3, NBS, 1.2, 16, 135, 225]
      - [8, 2, 1x3, Wangong, 1.2, 16, 222, 458]
      - [8, 2, 1x3, TBI, 1.2, 18, 222, 458]
      - [8, 2.5, 1x3, NBS, 1.2, 26, 177, 278]
      - [8, 2.5, 1x3, Wangong, 1.2, 26, 221, 457]
      - [8, 2.5, 1x3, TBI, 1.2, 26, 221, 457]
      - [10, 2, 1x3, NBS, 1.2, 28, 185, 305]
      - [10, 2, 1x3, Wangong, 1.2, 28, 243, 569]
      - [10, 2, 1x3, TBI, 1.2, 28, 243, 569]
      - [10, 4, 1x3, NBS, 2, 34, 395, 590]
      - [10, 4, 1x3, Wangong, 2, 34, 468, 905]
      - [10, 4, 1x3, TBI, 2, 34, 468, 905]
      - [12, 2, 1x5, NBS, 1.2, 28, 173, 317]
      - [12, 2, 1x4, Wangong, 1.2, 28, 334, 906]
      - [12, 2, 1x4, TBI, 1.2, 28, 334, 906]
      - [12, 4, 1x3, NBS, 2.5, 28, 454, 722]
      - [12, 5, 1x3, NBS, 2.5, 39, 619, 883]
      - [12, 5, 1x3, TBI, 2.5, 39, 702, 1409]
      - [14, 2, 1x4, NBS, 1.2, 23, 287, 633]
      - [14, 2, 1x4, Wangong, 1.2, 23, 354, 1053]
      - [14, 2, 1x4, TBI, 1.2, 23, 354, 1053]
      - [14, 4, 1x4, TBI, 2.5, 45, 957, 2145]
      - [16, 2, 1x4, NBS, 1.2, 40, 253, 670]
      - [16, 2, 1x4, Wangong, 1.2, 40, 373, 1200]
      - [16, 2, 1x4, TBI, 1.2, 40, 373, 1200]
      - [20, 2, 1x6, NBS, 1.2, 55, 397, 1269]
      - [20, 2, 1x6, TBI, 1.2, 55, 581, 2284]
      - [25, 2, 1x5, NBS, 1.2, 43, 375, 1331]
      - [25, 2, 1x5, TBI, 1.2, 43, 540, 2381]
      - [25, 3, 1x6, NBS, 2.381, 51, 1100, 3076]
  trade-nut-flanges:
    source: NBS, VFK table; Wangong's and TBI's SFK tables
    for: { series: SFK }
    key: [shaft_diameter_mm, lead_mm]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [4, 1, 10, 20, 3, 15, 14, 2.9]
      - [6, 1, 12, 24, 3.5, 18, 16, 3.4]
      - [8, 1, 14, 27, 4, 21, 18, 3.4]
      - [8, 2, 14, 27, 4, 21, 18, 3.4]
      - [8, 2.5, 16, 29, 4, 23, 20, 3.4]
      - [10, 2, 18, 35, 5, 27, 22, 4.5]
      - [10, 4, 26, 46, 10, 36, 28, 4.5]            # the trade's, which TBI calls XSK; TBI's SFK is 20 across
      - [12, 2, 20, 37, 5, 29, 24, 4.5]
      - [12, 4, 24, 40, 6, 32, 25, 3.5]
      - [12, 5, 22, 37, 8, 29, 24, 4.5]
      - [14, 2, 21, 40, 6, 31, 26, 5.5]
      - [14, 4, 25, 42, 10, 35, 29, 4.5]
      - [16, 2, 25, 43, 10, 35, 29, 5.5]            # TBI's flange is 42
      - [20, 2, 50, 80, 15, 65, 68, 6.5]
      - [25, 2, 50, 80, 13, 65, 68, 6.5]
      - [25, 3, 40, 63, 11, 51, 48, 5.5]
rules:
  - id: name-is-ambiguous
    forbid: { series: SFK, shaft_diameter_mm: 10, lead_mm: 4 }
    blame: series
    verdict: note
    message: most sellers' SFK1004 has a body of 26 mm, and TBI's has one of 20 mm
    help: state the body's diameter on the order
    source: NBS, VFK table, against TBI's SFK table
    bad: SFK1004
