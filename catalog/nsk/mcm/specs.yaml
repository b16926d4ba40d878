# The figures of a body. Each size's own file has its rows; a special design has no catalogue figures.
format: 1
schemes: [mcm, mce]
tables:
  mcm-sizes:
    source: NSK Monocarrier, table 4.1 and C-1-5.3.1
    key: [size]
    values: [series, rolling_element, rail_width_mm, rail_mass_kg_per_m]
    rows:
      - ["02", MCM, ball, 28, 1.1]
      - ["03", MCM, ball, 34, 1.8]
      - ["05", MCM, ball, 48.6, 3.1]
      - ["06", MCM, ball, 58, 5.7]
      - ["08", MCM, ball, 80, 8.8]
      - ["10", MCM, ball, 100, 15.2]
  mcm-sliders:
    source: NSK Monocarrier, C-1-6.1
    key: [slider]
    values: [sliders]
    rows:
      - [single, 1]
      - [double, 2]
  mcm-lengths:
    source: NSK Monocarrier, C-1-5.2 and table 4.2
    key: [size, slider, lead_mm, stroke_mm]
    values: [_rail_over_stroke_mm, _limit_over_stroke_mm, _limit_without_k1_over_stroke_mm, _overall_over_rail_mm]
    rows:
      - ["02", single, any, any, 50, ~, ~, ~]         # no edition has the MCM02 dimension page
      - ["03", single, [1, 2], 50, 65, 6, 16, 45]
      - ["03", single, [1, 2], 60.., 90, 31, 41, 45]
      - ["03", single, [5, 10, 12], any, 90, 19, 29, 45]
      - ["03", single, 15, any, 90, 20, 30, 45]
      - ["05", single, [5, 10, 20], any, 130, 31, 45, 52]
      - ["05", single, 30, any, 130, 31, 45, ~]       # the Chinese edition has a longer, unlabelled length
      - ["05", double, any, any, 220, 22, 50, 52]
      - ["06", single, any, any, 140, 36, 52, 68]
      - ["06", double, any, any, 230, 22, 54, 68]
      - ["08", single, any, any, 170, 36, 52, 65]
      - ["08", double, any, any, 290, 23, 55, 65]
      - ["10", single, any, any, 180, 33, 51, 82]
      - ["10", double, any, any, 310, 16, 52, 82]
  mcm-spans: # inferred: a second slider, butted against the first, takes this much off a rail's stroke limit
    source: NSK Monocarrier, C-1-5.2
    key: [size, slider]
    values: [least_slider_span_mm]
    rows:
      - ["05", double, 99]
      - ["06", double, 104]
      - ["08", double, 133]
      - ["10", double, 147]
  mcm-moments:
    source: NSK Monocarrier, tables 4.11 and 4.14
    key: [size, slider, lead_mm]
    values: [static_moment_roll_n_m, static_moment_pitch_n_m, static_moment_yaw_n_m,
             moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:                              # table 4.11 has the single sliders one row out; these follow the size pages
      - ["02", single, any, 24, 8, 8, 95.2, 174, 174]
      - ["03", single, [1, 2], 68, 28, 28, 79.4, 113.9, 113.9]
      - ["03", single, [5, 10, 12, 15], 92, 51, 51, 79.4, 84.2, 84.2]
      - ["05", single, any, 229, 89, 89, 52.6, 81.3, 81.3]
      - ["05", double, any, 455, 765, 765, 26.3, 10.4, 10.4]       # doubles: two sliders with NSK K1, butted together
      - ["06", single, any, 415, 174, 174, 45.5, 65.1, 65.1]
      - ["06", double, any, 825, 1220, 1220, 22.7, 9.7, 9.7]
      - ["08", single, any, 770, 300, 300, 32.5, 48.8, 48.8]
      - ["08", double, any, 1540, 2050, 2050, 16.3, 7.6, 7.6]
      - ["10", single, any, 1170, 425, 425, 27.8, 45.2, 45.2]
      - ["10", double, any, 2340, 2940, 2940, 13.9, 7.1, 7.1]
  mcm-accuracy:
    source: NSK Monocarrier (Chinese edition), table 4.4
    key: [grade, stroke_mm]
    values: [repeatability_mm, positioning_accuracy_um, running_parallelism_um, backlash_um]
    rows:
      - [high, ..200, 0.01, ~, 14, 20]
      - [high, 201..400, 0.01, ~, 16, 20]
      - [high, 401..600, 0.01, ~, 20, 20]
      - [high, 601..1000, 0.01, ~, 23, 20]
      - [high, 1001..1200, 0.01, ~, 30, 20]
      # The repeatability column is lost, and positioning accuracy stands under its heading: those figures grow with
      # the stroke, and are the positioning accuracy of NSK Toughcarrier, C-2-4.3.
      - [precision, ..200, ~, 20, 8, 3]
      - [precision, 201..400, ~, ~, 10, 3]
      - [precision, 401..600, ~, 30, 12, 3]
      - [precision, 601..700, ~, ~, 15, 3]
      - [precision, 701..1000, ~, 35, 15, 3]
      - [precision, 1001..1200, ~, ~, 20, 3]
specs:
  - mcm-sizes
  - mcm-sliders
  - mcm-lengths
  - stroke_limit_mm = stroke_mm + _limit_over_stroke_mm
  - stroke_limit_without_k1_mm = stroke_mm + _limit_without_k1_over_stroke_mm
  - rail_length_mm = stroke_mm + _rail_over_stroke_mm
  - overall_length_mm = rail_length_mm + _overall_over_rail_mm
  - mcm-standard
  - hole_pitch_mm = rail_hole_span_along_mm / (rail_holes_per_row - 1)
  - mcm-speeds
  - mcm-screws
  - guide_rated_distance_km = lead_mm          # a million turns of the screw
  - mcm-moments
  - mcm-spans
  - mcm-inertias
  - inertia_kg_m2 = _inertia_kg_cm2 / 10000
  - mcm-torques
  - mcm-accuracy
regularities:
  - holds: max_speed_mm_s <= lead_mm * 5000 / 60                   # the screw turns at 5000 rpm at most
  - holds: rail_hole_span_along_mm < rail_length_mm
  - { holds: hole_pitch_mm = 40, when: { size: "03" }, except: { stroke_mm: 50 } }   # the shortest has one span of 80
  - { holds: hole_pitch_mm = 50, when: { size: "05" } }
  - holds: hole_pitch_mm = 100
    when: { size: ["06", "08", "10"] }
    except:
      - { slider: double, stroke_mm: [70, 80] }                    # a note gives 150
      - { size: "10", stroke_mm: 100 }                             # only the end holes are counted
  - holds: mass_kg > rail_mass_kg_per_m * rail_length_mm / 1000
  - holds: dynamic_torque_min_n_cm < dynamic_torque_max_n_cm
