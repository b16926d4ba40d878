# MCH09. Only the Chinese edition has its dimension tables, and their masses are lost.
format: 1
schemes: [mch, mcs]
for: { size: "09" }
tables:
  # The double sliders' numbers are garbled; their strokes and leads are those of the speed and cover tables.
  mch-bodies:
    source: NSK Monocarrier (Chinese edition), C-1-6.2
    key: [series, slider, stroke_mm, lead_mm]
    values: [overall_length_mm, mass_kg]
    rows:
      - [MCH, single, 100, [5, 10, 20], 339.5, ~]
      - [MCH, single, 200, [5, 10, 20], 439.5, ~]
      - [MCH, single, 300, [5, 10, 20], 539.5, ~]
      - [MCH, single, 400, [5, 10, 20], 639.5, ~]
      - [MCH, single, 500, [5, 10, 20], 739.5, ~]
      - [MCH, single, 600, [5, 10, 20], 839.5, ~]
      - [MCH, single, 700, [5, 10, 20], 939.5, ~]
      - [MCH, single, 800, [5, 10, 20], 1039.5, ~]

      - [MCH, double, 150, [5, 10], 539.5, ~]
      - [MCH, double, 250, [5, 10], 639.5, ~]
      - [MCH, double, 350, [5, 10], 739.5, ~]
      - [MCH, double, 450, [10, 20], 839.5, ~]
      - [MCH, double, 650, [10, 20], 1039.5, ~]
  mch-speeds:
    source: NSK Monocarrier, table 4.3
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 5, 100..500, 410]
      - [single, 5, 600, 360]
      - [single, 5, 700, 270]
      - [single, 5, 800, 210]
      - [single, 10, 100..500, 830]
      - [single, 10, 600, 710]
      - [single, 10, 700, 530]
      - [single, 10, 800, 410]
      - [single, 20, 100..500, 1660]
      - [single, 20, 600, 1410]
      - [single, 20, 700, 1060]
      - [single, 20, 800, 830]

      - [double, 5, 150..350, 410]
      - [double, 10, 150..450, 830]
      - [double, 10, 650, 530]
      - [double, 20, 450, 1660]
      - [double, 20, 650, 1080]
  # Printed under the heading of mass, but they vary with the lead as inertias do. Those of the 450 and 650 mm double
  # sliders are out of step with their leads, and are left out.
  mch-inertias:
    source: NSK Monocarrier (Chinese edition), C-1-6.2
    key: [slider, stroke_mm, lead_mm]
    values: [inertia_kg_m2]
    rows:
      - [single, 100, 5, 9.2e-6]
      - [single, 100, 10, 10.7e-6]
      - [single, 100, 20, 16.8e-6]
      - [single, 200, 5, 12.4e-6]
      - [single, 200, 10, 13.9e-6]
      - [single, 200, 20, 20.0e-6]
      - [single, 300, 5, 15.6e-6]
      - [single, 300, 10, 17.2e-6]
      - [single, 300, 20, 23.2e-6]
      - [single, 400, 5, 18.8e-6]
      - [single, 400, 10, 20.3e-6]
      - [single, 400, 20, 26.4e-6]
      - [single, 500, 5, 22.0e-6]
      - [single, 500, 10, 23.5e-6]
      - [single, 500, 20, 29.6e-6]
      - [single, 600, 5, 25.2e-6]
      - [single, 600, 10, 26.7e-6]
      - [single, 600, 20, 32.8e-6]
      - [single, 700, 5, 28.4e-6]
      - [single, 700, 10, 30.0e-6]
      - [single, 700, 20, 36.0e-6]
      - [single, 800, 5, 31.6e-6]
      - [single, 800, 10, 33.2e-6]
      - [single, 800, 20, 39.2e-6]

      - [double, 150, 5, 16.1e-6]
      - [double, 150, 10, 19.2e-6]
      - [double, 250, 5, 19.3e-6]
      - [double, 250, 10, 22.4e-6]
      - [double, 350, 5, 22.5e-6]
      - [double, 350, 10, 25.6e-6]
  # One column survives. It is taken as high grade, the grade of the page.
  mch-torques:
    source: NSK Monocarrier (Chinese edition), C-1-6.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 1.0, 5.9]
      - [single, 10, high, 2.0, 7.8]
      - [single, 20, high, 2.0, 10.8]
      - [double, 5, high, 1.5, 7.0]
      - [double, 10, high, 2.5, 10.8]
      - [double, 20, high, 4.0, 17.2]
