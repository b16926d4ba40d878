# SFU: the common nut, with a DIN 69051 form B flange. nuts.yaml explains the tables.
# TBI lists most of these sizes as SFNU. TECHNIX's rows, which are in kN, are in sfu-technix.yaml.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: an unnamed seller's SFU table, as copied in ProtoLab-3D; TBI's SFNU/SFU table in the MOSIONX General Catalogue
    for: { series: SFU }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [12, 4, 1x4, unnamed seller, 2.381, 40, 593, 1129]
      - [12, 4, 1x4, TBI, 2.5, 40, 902, 1884]
      - [16, 4, 1x4, unnamed seller, 2.381, 40, 629, 1270]
      - [16, 4, 1x4, TBI, 2.381, 40, 973, 2406]
      - [16, 5, 1x4, unnamed seller, 3.175, 50, 780, 1790]
      - [16, 5, 1x4, TBI, 3.175, 45, 1380, 3052]
      - [16, 10, 1x3, unnamed seller, 3.175, 57, 721, 1249]
      - [16, 10, 1x3, TBI, 3.175, 57, 1103, 2401]
      - [20, 4, 1x4, unnamed seller, 2.381, 42, 699, 1617]
      - [20, 4, 1x4, TBI, 2.381, 42, 1066, 2987]
      - [20, 5, 1x4, unnamed seller, 3.175, 51, 1130, 2380]
      - [20, 5, 1x4, TBI, 3.175, 51, 1551, 3875]
      - [25, 4, 1x4, unnamed seller, 2.381, 42, 777, 2052]
      - [25, 4, 1x4, TBI, 2.381, 42, 1180, 3795]
      - [25, 5, 1x4, unnamed seller, 3.175, 51, 1280, 3110]
      - [25, 5, 1x4, TBI, 3.175, 51, 1724, 4904]
      - [25, 6, 1x4, unnamed seller, 3.969, 54, 1528, 3284]
      - [25, 6, 1x4, TBI, 3.969, 54, 2318, 6057]
      - [25, 8, 1x4, unnamed seller, 4.762, 63, 1941, 3863]
      - [25, 8, 1x4, TBI, 4.762, 63, 2963, 7313]
      - [25, 10, 1x4, unnamed seller, 4.762, 85, 1944, 3877]
      - [25, 10, 1x4, TBI, 4.762, 80, 2954, 7295]
      - [32, 4, 1x4, unnamed seller, 2.381, 44, 871, 2661]
      - [32, 4, 1x4, TBI, 2.381, 44, 1296, 4838]
      - [32, 5, 1x4, unnamed seller, 3.175, 52, 1450, 4150]
      - [32, 5, 1x4, TBI, 3.175, 52, 1922, 6343]
      - [32, 6, 1x4, unnamed seller, 3.969, 57, 1720, 4298]
      - [32, 6, 1x4, TBI, 3.969, 57, 2632, 7979]
      - [32, 8, 1x4, unnamed seller, 4.762, 65, 2189, 5079]
      - [32, 8, 1x4, TBI, 4.762, 65, 3387, 9622]
      - [32, 10, 1x4, unnamed seller, 6.35, 90, 3390, 7170]
      - [32, 10, 1x4, TBI, 6.35, 85, 4805, 12208]
      - [40, 5, 1x4, unnamed seller, 3.175, 55, 1610, 5330]
      - [40, 5, 1x4, TBI, 3.175, 55, 2110, 7988]
      - [40, 6, 1x4, unnamed seller, 3.969, 60, 1911, 5458]
      - [40, 6, 1x4, TBI, 3.969, 60, 2873, 9913]
      - [40, 8, 1x4, unnamed seller, 4.762, 67, 2435, 6469]
      - [40, 8, 1x4, TBI, 4.762, 67, 3712, 11947]
      - [40, 10, 1x4, unnamed seller, 6.35, 93, 3910, 9520]
      - [40, 10, 1x4, TBI, 6.35, 88, 5399, 15500]
      - [50, 10, 1x4, unnamed seller, 6.35, 93, 4450, 12500]
      - [50, 10, 1x4, TBI, 6.35, 88, 6004, 19614]
      - [50, 20, 1x4, unnamed seller, 7.144, 138, 4644, 14327]
      - [50, 20, 1x4, TBI, 7.144, 138, 7142, 22588]
      - [63, 10, 1x4, unnamed seller, 6.35, 98, 5070, 16600]
      - [63, 10, 1x4, TBI, 6.35, 93, 6719, 25358]
      - [63, 20, 1x4, unnamed seller, 9.525, 149, 7573, 23860]
      - [63, 20, 1x4, TBI, 9.525, 149, 11444, 36653]
      - [80, 10, 1x4, unnamed seller, 6.35, 98, 5620, 21300]
      - [80, 10, 1x4, TBI, 6.35, 93, 7346, 31953]
      - [80, 20, 1x4, unnamed seller, 9.525, 154, 8485, 30895]
      - [80, 20, 1x4, TBI, 9.525, 154, 12911, 47747]
  trade-nut-flanges:
    source: TECHNIX, pp. 79 and 80; TBI's and the unnamed seller's SFU tables
    for: { series: [SFU, DFU] }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [nut_diameter_mm, flange_diameter_mm, flange_thickness_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm]
    rows:
      # Two nuts are sold as SFU1204, so the bare name has only the figures that they share.
      - [12, 4, 1x4, 24, 40, 10, 32, 30, 4.5]
      - [12, 4, 1x3, 22, 42, 8, 32, 34, 4.5]
      - [12, 4, unstated, ~, ~, ~, 32, ~, 4.5]
      - [16, [4, 5, 10], any, 28, 48, 10, 38, 40, 5.5]
      - [20, [4, 5, 10], any, 36, 58, 10, 47, 44, 6.6]
      - [25, [4, 6, 8], any, 40, 62, 10, 51, 48, 6.6]
      - [25, 5, any, 40, 62, ~, 51, 48, 6.6]        # the flange is 12 thick at TECHNIX, and 10 elsewhere
      - [25, 10, any, 40, 62, 12, 51, 48, 6.6]
      - [32, [4, 5, 6, 8, 10], any, 50, 80, 12, 65, 62, 9]
      - [40, [5, 6, 8, 10], any, 63, 93, 14, 78, 70, 9]
      - [50, [10, 20], any, 75, 110, 16, 93, 85, 11]
      - [63, 10, any, 90, 125, 18, 108, 95, 11]     # the unnamed seller's nut diameter, 95, is taken for a misprint
      - [63, 20, any, 95, 135, 20, 115, 100, 13.5]
      - [80, 10, any, 105, 145, 20, 125, 110, 13.5]
      - [80, 20, any, 125, 165, 25, 145, 130, 13.5]
rules:
  - id: name-is-ambiguous
    forbid: { series: SFU, shaft_diameter_mm: 12, lead_mm: 4, circuits: unstated }
    blame: series
    verdict: note
    message: two nuts are sold as SFU1204, with a body of 24 mm or of 22 mm
    help: state the body's diameter on the order, and give the housing the same bore
    source: TECHNIX, p. 79, against TBI's SFU table
    bad: SFU1204
  - id: name-is-ambiguous
    forbid: { series: SFU, hand: right }
    blame: hand
    verdict: note
    message: TBI's R is the right-hand thread, but TECHNIX sells the shaft alone as SFUR
    help: state on the order whether a nut comes with it
    source: TECHNIX, p. 78
    bad: SFUR1605
