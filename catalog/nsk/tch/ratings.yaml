# Load ratings, for one slider, and accuracy. The screw ratings are the English edition's; the Chinese are older.
format: 1
schemes: [tch, tch-special, tch-thrust, tcs]
tables:
  tch-screws:
    source: NSK Toughcarrier, C-2-4.4 and C-2-4.6
    key: [size, lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, max_screw_speed_rpm]
    rows:
      - ["06", 5, 12, 4390, 6260, 3000]
      - ["06", 10, 12, 2740, 3820, 3000]
      - ["06", 20, 12, 2660, 3800, 3000]
      - ["09", 5, 15, 8300, 12700, 3000]
      - ["09", 10, 15, 8140, 12800, 3000]
      - ["09", 20, 15, 5080, 7460, 3000]
      - ["10", 10, 20, 12800, 21400, 3000] # a second row for lead 10 repeats the figures of lead 20
      - ["10", 20, 20, 8190, 12600, 3000]
  tch-supports:
    source: NSK Toughcarrier, C-2-4.6
    key: [size]
    values: [support_dynamic_load_n, support_limit_load_n]
    rows:
      - ["06", 6600, 2700]
      - ["09", 8800, 5090]
      - ["10", 9600, 5670]
  tch-guide-basis:
    source: NSK Toughcarrier, C-2-4.6
    key: [slider]
    values: [sliders, rolling_element, guide_rated_distance_km]
    rows:
      - [[single, short-single], 1, roller, 50]
      - [[double, short-double], 2, roller, 50]
  tch-guides:
    source: NSK Toughcarrier, C-2-4.6 and C-2-4.7, table 1
    key: [size, slider]
    values: [guide_dynamic_load_n, guide_static_load_n, moment_factor_roll_per_m]
    rows:
      - ["06", [single, double], 20900, 45000, 56]
      - ["09", [single, double], 44900, 96900, 39]
      - ["10", [single, double], 62400, 132000, 33]
      - ["06", [short-single, short-double], 12200, 22500, 56]
      - ["09", [short-single, short-double], 27900, 52500, 39]
      - ["10", [short-single, short-double], 38700, 71500, 33]
  tch-moments: # for single sliders only: a pair takes pitch and yaw as two forces, over its span
    source: NSK Toughcarrier, C-2-4.6 and C-2-4.7, table 1
    key: [size, slider]
    values: [static_moment_roll_n_m, static_moment_pitch_n_m, static_moment_yaw_n_m,
             moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["06", single, 800, 340, 340, 93, 93]
      - ["09", single, 2510, 1340, 1340, 51, 51]
      - ["10", single, 3980, 2150, 2150, 44, 44]
      - ["06", short-single, 400, 85, 85, 186, 186]
      - ["09", short-single, 1350, 390, 390, 95, 95]
      - ["10", short-single, 2150, 630, 630, 80, 80]
  tch-spans: # inferred: a second slider, butted against the first, takes this much off a rail's stroke limit
    source: NSK Toughcarrier, C-2-5
    key: [size, slider]
    values: [least_slider_span_mm]
    rows:
      - ["06", double, 80]
      - ["09", double, 124]
      - ["10", double, 145]
      - ["06", short-double, 59]
      - ["09", short-double, 86]
      - ["10", short-double, 101]
  tch-accuracy: # the precision grade's parallelism has slid under other headings; the Monocarrier's table places it
    source: NSK Toughcarrier, C-2-4.3
    key: [grade, stroke_mm]
    values: [repeatability_mm, positioning_accuracy_um, running_parallelism_um, backlash_um]
    rows:
      - [high, ..200, 0.01, ~, 14, 20]
      - [high, 201..400, 0.01, ~, 16, 20]
      - [high, 401..600, 0.01, ~, 20, 20]
      - [high, 601..1000, 0.01, ~, 23, 20]
      - [high, 1001..1200, 0.01, ~, 30, 20]
      - [precision, ..200, 0.003, 20, 8, 3]
      - [precision, 201..400, 0.003, ~, 10, 3]
      - [precision, 401..600, 0.003, ~, 12, 3]
      - [precision, 601..700, 0.003, ~, 15, 3]
      - [precision, 701..1000, 0.003, 35, 15, 3]
      - [precision, 1001..1200, 0.003, 40, 20, 3] # 40 is in the Chinese edition only
