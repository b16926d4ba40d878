# SFNU: the common nut with internal return and a DIN 69051 form B flange. nuts.yaml explains the columns.
# The ordering examples write SFU for one of these sizes, so the rows answer to both names, and a rule in nuts.yaml asks
# for the tabulated one.
# In the rolled table the mark on sizes 63 and 80 means "on request", not left hand: their shafts are right hand only.
format: 1
schemes: [screw, screw-nut]
for: { series: [SFNU, SFU] }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFNU/SFU tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, oil_hole, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 1x4, R/L, R/L, SC, 3.175, 28, 48, 10, 45, 38, 40, 5.5, M6, 1380, 3052, 32, 0.183, 1.56]
      - [16, 10, 1x3, R/L, R, SC, 3.175, 28, 48, 10, 57, 38, 40, 5.5, M6, 1103, 2401, 26, 0.215, 1.56]
      - [20, 5, 1x4, R/L, R/L, SC, 3.175, 36, 58, 10, 51, 47, 44, 6.6, M6, 1551, 3875, 39, 0.306, 2.45]
      # The rolled table lacks this row, though the rolled shaft SCR02505 lists the nut in both hands.
      - [25, 5, 1x4, R/L, R/L, SC, 3.175, 40, 62, 10, 51, 51, 48, 6.6, M6, 1724, 4904, 45, 0.336, 3.83]
      - [25, 10, 1x4, R/L, R, SC, 4.762, 40, 62, 12, 80, 51, 48, 6.6, M6, 2954, 7295, 50, 0.471, 3.81]
      - [32, 5, 1x4, R/L, R/L, SC, 3.175, 50, 80, 12, 52, 65, 62, 9, M6, 1922, 6343, 54, 0.581, 6.29]
      - [32, 10, 1x4, R/L, R/L, SC, 6.35, 50, 80, 12, 85, 65, 62, 9, M6, 4805, 12208, 61, 0.751, 6.23]
      - [40, 5, 1x4, R/L, R/L, SC, 3.175, 63, 93, 14, 55, 78, 70, 9, M8, 2110, 7988, 63, 0.965, 9.84]
      - [40, 10, 1x4, R/L, R/L, SC, 6.35, 63, 93, 14, 88, 78, 70, 9, M8, 5399, 15500, 73, 1.218, 9.78]
      - [50, 10, 1x4, R/L, R/L, SC, 6.35, 75, 110, 16, 88, 93, 85, 11, M8, 6004, 19614, 85, 1.847, 15.33]
      - [50, 20, 1x4, R, none, SC, 7.144, 75, 110, 16, 138, 93, 85, 11, M8, 7142, 22588, 94, 2.674, 15.31]
      - [63, 10, 1x4, R, R, SC, 6.35, 90, 125, 18, 93, 108, 95, 11, M8, 6719, 25358, 99, 2.508, 24.39]
      - [63, 20, 1x4, R, R, SC, 9.525, 95, 135, 20, 149, 115, 100, 13.5, M8, 11444, 36653, 112, 4.353, 24.28]
      - [80, 10, 1x4, R, R, SC, 6.35, 105, 145, 20, 93, 125, 110, 13.5, M8, 7346, 31953, 109, 2.950, 39.38]
      - [80, 20, 1x4, R, R, SC, 9.525, 125, 165, 25, 154, 145, 130, 13.5, M8, 12911, 47747, 138, 8.720, 39.27]
