# SFU as TECHNIX prints it. Two kinds of figure are left out as misprints: balls of 6.35 mm for the 5 mm leads of 32
# and 40, which no such lead has room for, and static ratings of 12.5 and 16.6 kN for 50 and 63, a tenth of the others'.
format: 1
schemes: [trade-screw]
tables:
  trade-nut-sellers:
    source: TECHNIX, p. 79
    for: { series: SFU }
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [seller, ball_diameter_mm, nut_length_mm, screw_dynamic_load_kn, screw_static_load_kn]
    rows:
      - [12, 4, 1x3, TECHNIX, 2.381, 36, 4, 6.7]
      - [16, 5, 1x3, TECHNIX, 3.175, 42, 6.3, 12.6]
      - [16, 10, 1x3, TECHNIX, 3.175, 57, 7.29, 12.5]
      - [20, 5, 1x3, TECHNIX, 3.175, 51, 9.1, 17.1]
      - [20, 10, 1x3, TECHNIX, 3.175, 59, 9.7, 21.1]
      - [25, 5, 1x3, TECHNIX, 3.175, 51, 10.6, 22.1]
      - [25, 10, 1x4, TECHNIX, 3.5, 85, 10.6, 27.36]
      - [32, 5, 1x4, TECHNIX, ~, 52, 17.1, 42.1]
      - [32, 10, 1x4, TECHNIX, 6.35, 90, 33.9, 71.1]
      - [40, 5, 1x4, TECHNIX, ~, 54, 18.5, 57.1]
      - [40, 10, 1x4, TECHNIX, 6.35, 93, 31.1, 95.2]
      - [50, 10, 1x4, TECHNIX, 6.35, 95, 44.5, ~]
      - [63, 10, 1x4, TECHNIX, 6.35, 98, 50.7, ~]
