# MCH06 and MCL06. The two differ only in the height of the rail, and so in mass.
format: 1
schemes: [mch, mcs]
for: { size: "06" }
tables:
  mch-bodies:
    source: NSK Monocarrier, C-1-6.2
    key: [series, slider, stroke_mm, lead_mm]
    values: [overall_length_mm, mass_kg]
    rows:
      - [MCH, single, 50, [5, 10, 20], 219, 1.8]
      - [MCH, single, 100, [5, 10, 20], 269, 2.2]
      - [MCH, single, 200, [5, 10, 20], 369, 3.0]
      - [MCH, single, 300, [5, 10, 20], 469, 3.7]
      - [MCH, single, 400, [5, 10, 20], 569, 4.5]
      - [MCH, single, 500, [5, 10, 20], 669, 5.2]

      - [MCH, double, 100, [5, 10], 369, 3.5]
      - [MCH, double, 200, [5, 10], 469, 4.2]
      - [MCH, double, 300, [5, 10], 569, 5.0]
      - [MCH, double, 400, [10, 20], 669, 5.7]

      - [MCL, single, 50, [5, 10], 219, 1.0]
      - [MCL, single, 100, [5, 10], 269, 1.3]
      - [MCL, single, 200, [5, 10], 369, 1.9]
      - [MCL, single, 300, [10, 20], 469, 2.6]
      - [MCL, single, 400, [10, 20], 569, 3.2]
      - [MCL, single, 500, [10, 20], 669, 3.9]
  mch-speeds:
    source: NSK Monocarrier, table 4.3
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 5, 50..500, 410]
      - [single, 10, 50..500, 830]
      - [single, 20, 50..400, 1660]
      - [single, 20, 500, 1610]
      - [double, 5, 100..300, 410]
      - [double, 10, 100..400, 830]
      - [double, 20, 400, 1660]
  mch-inertias:
    source: NSK Monocarrier, C-1-6.2
    key: [slider, stroke_mm, lead_mm]
    values: [inertia_kg_m2]
    rows:
      - [single, 50, 5, 2.38e-6]
      - [single, 50, 10, 3.45e-6]
      - [single, 50, 20, 7.25e-6]
      - [single, 100, 5, 3.17e-6]
      - [single, 100, 10, 4.12e-6]
      - [single, 100, 20, 7.92e-6]
      - [single, 200, 5, 4.51e-6]
      - [single, 200, 10, 5.46e-6]
      - [single, 200, 20, 9.26e-6]
      - [single, 300, 5, 5.85e-6]
      - [single, 300, 10, 6.80e-6]
      - [single, 300, 20, 10.6e-6]
      - [single, 400, 5, 7.18e-6]
      - [single, 400, 10, 8.13e-6]
      - [single, 400, 20, 11.9e-6]
      - [single, 500, 5, 8.52e-6]
      - [single, 500, 10, 9.47e-6]
      - [single, 500, 20, 13.3e-6]

      - [double, 100, 5, 4.82e-6]
      - [double, 100, 10, 6.72e-6]
      - [double, 200, 5, ~] # printed 8.06, which is the trend of lead 10
      - [double, 200, 10, ~] # printed 15.7, which is the trend of lead 20
      - [double, 300, 5, ~] # printed 9.40, likewise
      - [double, 300, 10, ~] # printed 17.0, likewise
      - [double, 400, 10, 10.7e-6]
      - [double, 400, 20, 18.3e-6]
  mch-torques:
    source: NSK Monocarrier, C-1-6.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 1.0, 4.8]
      - [single, 5, precision, 1.9, 7.6]
      - [single, 10, high, 1.1, 5.8]
      - [single, 10, precision, 2.1, 8.9]
      - [single, 20, high, 1.6, 7.9]
      - [single, 20, precision, 2.5, 10.6]
      - [double, 5, high, 1.2, 5.2]
      - [double, 5, precision, 2.1, 8.5]
      - [double, 10, high, 1.5, 9.6]
      - [double, 10, precision, 2.5, 10.7]
      - [double, 20, high, 2.3, 11.8]
      - [double, 20, precision, 3.4, 14.1]
