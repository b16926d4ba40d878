# TCH09. Only the Chinese edition has its dimension tables.
format: 1
schemes: [tch, tch-special, tcs]
for: { size: "09" }
tables:
  # The double sliders' numbers are out of step with their rows, so their leads follow the ticks. Only the English
  # edition ticks double sliders on the 840 mm rail, and no cover is made for them: they are not standard.
  tch-bodies:
    source: NSK Toughcarrier (Chinese edition), C-2-4.2 and C-2-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [overall_length_mm, mass_kg]
    rows:
      - [single, 100, [5, 10, 20], 320, 6.5]
      - [single, 200, [5, 10, 20], 420, 7.9]
      - [single, 300, [5, 10, 20], 520, 9.4]
      - [single, 400, [5, 10, 20], 620, 10.8]
      - [single, 500, [5, 10, 20], 720, 12.3]
      - [single, 600, [5, 10, 20], 820, 13.6]
      - [single, 700, [5, 10, 20], 920, 15.0]
      - [single, 800, [5, 10, 20], 1020, 16.4]

      - [double, 170, [5, 10], 520, 10.3]
      - [double, 270, [5, 10], 620, 11.7]
      - [double, 370, [5, 10], 720, 13.2]
      - [double, 470, [10, 20], 820, 14.5]
      - [double, 670, [10, 20], 1020, 17.3]

      - [short-single, 140, [5, 10, 20], 320, 6.1]
      - [short-single, 240, [5, 10, 20], 420, 7.5]
      - [short-single, 340, [5, 10, 20], 520, 9.0]
      - [short-single, 440, [5, 10, 20], 620, 10.4]
      - [short-single, 540, [5, 10, 20], 720, 11.9]
      - [short-single, 640, [5, 10, 20], 820, 13.2]
      - [short-single, 740, [5, 10, 20], 920, 14.6]
      - [short-single, 840, [5, 10, 20], 1020, 16.0]

      - [short-double, 250, [5, 10], 520, 9.5]
      - [short-double, 350, [5, 10], 620, 10.9]
      - [short-double, 450, [5, 10], 720, 12.4]
      - [short-double, 550, [10, 20], 820, 13.7]
      - [short-double, 750, [10, 20], 1020, 16.5]
  # The short single sliders are printed under wrong leads; a block's top speed, 50 times the lead, tells its lead.
  tch-speeds:
    source: NSK Toughcarrier, C-2-4.4
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 5, 100..700, 250]
      - [single, 5, 800, 210]
      - [single, 10, 100..700, 500]
      - [single, 10, 800, 410] # printed a row high, beside stroke 700
      - [single, 20, 100..700, 1000]
      - [single, 20, 800, 820] # printed beside 700 too

      - [double, 5, 170..370, 250]
      - [double, 10, 170..670, 500]
      - [double, 20, 470..670, 1000]

      - [short-single, 5, 140..640, 250]
      - [short-single, 5, 740, 240]
      - [short-single, 5, 840, 190]
      - [short-single, 10, 140..640, 500]
      - [short-single, 10, 740, 480]
      - [short-single, 10, 840, 380]
      - [short-single, 20, 140..640, 1000]
      - [short-single, 20, 740, 960]
      - [short-single, 20, 840, 760]

      - [short-double, 5, 250..450, 250]
      - [short-double, 10, 250..550, 500]
      - [short-double, 10, 750, ~] # lost; lead 20 shows that it is below 500
      - [short-double, 20, 550, 1000]
      - [short-double, 20, 750, 930] # in the Chinese edition only
  # One inertia per stroke survives, in the row of its first lead.
  tch-inertias:
    source: NSK Toughcarrier (Chinese edition), C-2-5.2
    key: [slider, stroke_mm, lead_mm]
    values: [inertia_kg_m2]
    rows:
      - [single, 100, 5, 9.13e-6]
      - [single, 200, 5, 14.2e-6]
      - [single, 300, 5, 18.1e-6]
      - [single, 400, 5, 21.9e-6]
      - [single, 500, 5, 25.9e-6]
      - [single, 600, 5, 29.4e-6]
      - [single, 700, 5, 33.5e-6]
      - [single, 800, 5, 37.4e-6]

      - [double, 170, 5, ~] # printed 14.7, less than a single slider on the same rail
      - [double, 270, 5, 23.35e-6]
      - [double, 370, 5, 27.22e-6]
      - [double, 470, 10, 34.55e-6]
      - [double, 670, 10, 42.27e-6]

      - [short-single, 140, 5, 8.9e-6]
      - [short-single, 240, 5, 13.9e-6]
      - [short-single, 340, 5, 17.8e-6]
      - [short-single, 440, 5, 21.7e-6]
      - [short-single, 540, 5, 25.6e-6]
      - [short-single, 640, 5, 29.2e-6]
      - [short-single, 740, 5, 33.3e-6]
      - [short-single, 840, 5, 37.2e-6]

      - [short-double, 250, 5, 18.96e-6]
      - [short-double, 350, 5, 22.84e-6]
      - [short-double, 450, 5, 26.71e-6]
      - [short-double, 550, 10, 32.52e-6]
      - [short-double, 750, 10, 40.24e-6]
  tch-torques:
    source: NSK Toughcarrier (Chinese edition), C-2-5.2
    key: [slider, lead_mm, grade]
    values: [dynamic_torque_min_n_cm, dynamic_torque_max_n_cm]
    rows:
      - [single, 5, high, 2.8, 7.7]
      - [single, 5, precision, 4.2, 12.8]
      - [single, 10, high, 3.7, 9.5]
      - [single, 10, precision, 4.5, 15.1]
      - [single, 20, high, 3.7, 12.6]
      - [single, 20, precision, 5.1, 17.9]
      - [double, 5, high, 3.2, 8.7]
      - [double, 5, precision, 4.5, 14.1]
      - [double, 10, high, 4.2, 12.6]
      - [double, 10, precision, 5.1, 17.9]
      - [double, 20, high, 5.7, 18.9]
      - [double, 20, precision, 6.3, 23.3]
      - [short-single, 5, high, 2.0, 6.9]
      - [short-single, 5, precision, 3.5, 12.0]
      - [short-single, 10, high, 2.9, 8.7]
      - [short-single, 10, precision, 3.8, 14.3]
      - [short-single, 20, high, 2.9, 11.8]
      - [short-single, 20, precision, 4.3, 17.1]
      - [short-double, 5, high, 2.5, 7.9]
      - [short-double, 5, precision, 3.8, 13.3]
      - [short-double, 10, high, 3.4, 11.8]
      - [short-double, 10, precision, 4.3, 17.1]
      - [short-double, 20, high, 4.9, 18.1]
      - [short-double, 20, precision, 5.5, 22.6]
  tch-upright-only:
    source: NSK Toughcarrier (Chinese edition), C-2-5.2
    key: [slider, stroke_mm]
    values: [upside_down_use]
    rows:
      - [single, 100, not allowed]
      - [double, [170, 270, 370], not allowed]
      - [short-single, 140, not allowed]
