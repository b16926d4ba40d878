# Load ratings, for one slider. MCL06 has the figures of MCH06.
format: 1
schemes: [mch, mcs]
tables:
  mch-constants:
    source: NSK Monocarrier, C-1-1 and table 4.3
    key: []
    values: [rolling_element, max_screw_speed_rpm]
    rows:
      - [ball, 5000]
  mch-ratings:
    source: NSK Monocarrier, table 4.12
    key: [size, lead_mm]
    values: [screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_rated_distance_km]
    rows:
      - ["06", 5, 4390, 6260, 22800, 5]
      - ["06", 10, 2740, 3820, 18100, 10]
      - ["06", 20, 2660, 3800, 14400, 20]
      - ["09", 5, 8300, 12700, 40600, 5]
      - ["09", 10, 8140, 12800, 32200, 10]
      - ["09", 20, 5080, 7460, 25500, 20]
      - ["10", 10, 12800, 21400, 44600, 10]
      - ["10", 20, 8190, 12600, 35400, 20]
  mch-size-ratings:
    source: NSK Monocarrier, table 4.12
    key: [size]
    values: [shaft_diameter_mm, guide_static_load_n, support_dynamic_load_n, support_limit_load_n]
    rows:
      - ["06", 12, 16300, 4400, 1450]
      - ["09", 15, 30500, 7100, 3040]
      - ["10", 20, 42000, 7600, 3380]
  mch-moments: # a double slider's figures are for the pair, butted together with their K1 units
    source: NSK Monocarrier, tables 4.13 and 4.14
    key: [size, slider]
    values: [sliders, static_moment_roll_n_m, static_moment_pitch_n_m, static_moment_yaw_n_m,
             moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["06", single, 1, 335, 133, 133, 48.3, 75.1, 75.1]
      - ["06", double, 2, 770, 730, 730, 24.2, 11.4, 11.4]
      - ["09", single, 1, 890, 385, 385, 34.5, 47.9, 47.9]
      - ["09", double, 2, 1780, 2070, 2070, 17.2, 8.11, 8.11]
      - ["10", single, 1, 1460, 610, 610, 28.6, 41.0, 41.0]
      - ["10", double, 2, 2920, 3430, 3430, 14.3, 6.98, 6.98]
