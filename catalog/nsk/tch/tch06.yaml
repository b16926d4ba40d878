# TCH06: the standard items, with their speeds, inertias and torques.
format: 1
schemes: [tch, tch-special, tcs]
for: { size: "06" }
tables:
  # TCH06033H20D00, TCH06042H20A00 and TCH06037H20B00 are in the English dimension tables only, and are not ticked.
  tch-bodies:
    source: NSK Toughcarrier, C-2-4.2 and C-2-5.1
    key: [slider, stroke_mm, lead_mm]
    values: [overall_length_mm, mass_kg]
    rows:
      - [single, 50, [5, 10, 20], 210, 2.2]
      - [single, 100, [5, 10, 20], 260, 2.5]
      - [single, 200, [5, 10, 20], 360, 3.3]
      - [single, 300, [5, 10, 20], 460, 3.9]
      - [single, 400, [5, 10, 20], 560, 4.6]
      - [single, 500, [5, 10, 20], 660, 5.3]

      - [double, 130, [5, 10], 360, 3.6]
      - [double, 230, [5, 10], 460, 4.2]
      - [double, 330, [5, 10], 560, 4.9]
      - [double, 430, [10, 20], 660, 5.6]

      - [short-single, 70, [5, 10], 210, 2.1]
      - [short-single, 120, [5, 10], 260, 2.4]
      - [short-single, 220, [5, 10], 360, 3.2]
      - [short-single, 320, [5, 10], 460, 3.8]
      - [short-single, 420, [5, 10], 560, 4.5]
      - [short-single, 520, [5, 10], 660, 5.2]

      - [short-double, 170, [5, 10], 360, 3.4]
      - [short-double, 270, [5, 10], 460, 4.0]
      - [short-double, 370, [5, 10], 560, 4.7]
      - [short-double, 470, 10, 660, 5.4]
  tch-speeds:
    source: NSK Toughcarrier, C-2-4.4
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 5, 50..500, 250]
      - [single, 10, 50..500, 500]
      - [single, 20, 50..500, 1000]
      - [double, 5, 130..330, 250]
      - [double, 10, 130..430, 500]
      - [double, 20, 430, 1000]
      - [short-single, 5, 70..520, 250]
      - [short-single, 10, 70..520, 500]
      - [short-double, 5, 170..370, 250]
      - [short-double, 10, 170..470, 500]
  # One inertia per stroke survives, in the row of its first lead.
  tch-inertias:
    source: NSK Toughcarrier, C-2-5.1
    key: [slider, stroke_mm, lead_mm]
    values: [inertia_kg_m2]
    rows:
      - [single, 50, 5, 2.94e-6]
      - [single, 100, 5, 3.74e-6]
      - [single, 200, 5, 5.34e-6]
      - [single, 300, 5, 6.84e-6]
      - [single, 400, 5, 8.44e-6]
      - [single, 500, 5, 10.1e-6]

      - [double, 130, 5, 5.47e-6]
      - [double, 230, 5, 7.06e-6]
      - [double, 330, 5, 8.64e-6]
      - [double, 430, 10, 11.08e-6]

      - [short-single, 70, 5, 2.87e-6]
      - [short-single, 120, 5, 3.67e-6]
      - [short-single, 220, 5, 5.27e-6]
      - [short-single, 320, 5, 6.77e-6]
      - [short-single, 420, 5, 8.37e-6]
      - [short-single, 520, 5, 9.97e-6]

      - [short-double, 170, 5, 5.34e-6]
      - [short-double, 270, 5, 6.93e-6]
      - [short-double, 370, 5, 8.51e-6]
      - [short-double, 470, 10, 10.57e-6]
  tch-torques:
    source: NSK Toughcarrier, C-2-5.1
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 1.0, 6.0]
      - [single, 5, precision, 1.8, 9.0]
      - [single, 10, high, 1.1, 7.2]
      - [single, 10, precision, 2.0, 10.6]
      - [single, 20, high, 1.6, 9.5]
      - [single, 20, precision, 2.2, 12.9]
      - [double, 5, high, 1.2, 7.2]
      - [double, 5, precision, 2.0, 10.1]
      - [double, 10, high, 1.2, 9.5]
      - [double, 10, precision, 2.2, 12.9]
      - [double, 20, high, 1.8, 14.1]
      - [double, 20, precision, 2.8, 17.5]
      - [short-single, 5, high, 0.8, 5.9]
      - [short-single, 5, precision, 1.8, 8.9]
      - [short-single, 10, high, 1.0, 7.0]
      - [short-single, 10, precision, 2.0, 10.4]
      - [short-double, 5, high, 1.0, 7.0]
      - [short-double, 5, precision, 2.0, 10.0]
      - [short-double, 10, high, 1.2, 9.2]
      - [short-double, 10, precision, 2.2, 12.6]
  tch-upright-only:
    source: NSK Toughcarrier, C-2-5.1
    key: [slider, stroke_mm]
    values: [upside_down_use]
    rows:
      - [single, [50, 100], not allowed]
      - [double, [130, 230, 330], not allowed]
      - [short-single, [70, 120], not allowed]
      - [short-double, 170, not allowed]
