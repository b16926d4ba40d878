# What a block carries in each direction. The printed ratings are for a load that presses the block on its rail; a
# reverse load pulls it off, and a lateral load pushes it sideways.
format: 1
schemes: [thk-guide, thk-guide-block, thk-miniature-guide, thk-miniature-block]
tables:
  thk-life:
    source: THK LM Guide General Catalog, calculating the nominal life, and the temperature factor
    key: []
    values: [guide_rated_distance_km, rolling_element, _max_temperature_c]
    rows:
      - [50, ball, 80]
  thk-load-directions:
    source: THK LM Guide General Catalog, A1-58 and A1-60; for RSR5 to RSR20, the edition of 2006, A-205 and A-211
    key: [series, size]
    # A lateral load, times its factor, is added to the radial or the reverse load. Where there is no factor, each of
    # the two is held against its own rating.
    values: [_reverse_dynamic, _reverse_static, _lateral_dynamic, _lateral_static, lateral_factor_radial,
             lateral_factor_reverse]
    rows:
      - [[HSR, SHS], any, 1, 1, 1, 1, 1, 1]
      - [SSR, any, 0.5, 0.5, 0.53, 0.43, ~, 1.155]
      - [SR, ["15", "20", "25", "30", "35", "45", "55", "70"], 0.62, 0.5, 0.56, 0.43, ~, 1.155]
      - [SR, ["85", "100", "120", "150"], 0.78, 0.71, 0.48, 0.35, ~, 2]
      - [SRS, ["12", "15", "25"], 1, 1, 1, 1, 1, 1]
      - [SRS, ["5", "7", "9", "20"], 1, 1, 1.19, 1.19, 0.839, 0.839]
      - [RSR, ["2", "3", "5", "7", "9"], 1, 1, 1, 1, 1, 1]
      - [RSR, ["12", "14", "15", "20"], 0.78, 0.7, 0.78, 0.71, 0.83, 0.99]
specs:
  - thk-life
  - thk-load-directions
  - guide_reverse_dynamic_load_n = guide_dynamic_load_n * _reverse_dynamic
  - guide_reverse_static_load_n = guide_static_load_n * _reverse_static
  - guide_lateral_dynamic_load_n = guide_dynamic_load_n * _lateral_dynamic
  - guide_lateral_static_load_n = guide_static_load_n * _lateral_static
  # Where a block is as strong in reverse, its table has one factor for both senses.
  - moment_factor_pitch_reverse_per_m = moment_factor_pitch_per_m
  - moment_factor_pitch_pair_reverse_per_m = moment_factor_pitch_pair_per_m
  - moment_factor_roll_reverse_per_m = moment_factor_roll_per_m
regularities:
  # A rated moment, times its factor, is the static rating in the direction that gives way first.
  - holds: static_moment_pitch_n_m * moment_factor_pitch_reverse_per_m / guide_reverse_static_load_n = 1
    within: 0.03
  - holds: static_moment_pitch_pair_n_m * moment_factor_pitch_pair_reverse_per_m / guide_reverse_static_load_n = 1
    within: 0.03
    except: { series: SRS, size: "7", shape: M }    # so printed: its pair moments are below what its factors allow
  - holds: static_moment_yaw_n_m * moment_factor_yaw_per_m / guide_lateral_static_load_n = 1
    within: 0.03
  - holds: static_moment_yaw_pair_n_m * moment_factor_yaw_pair_per_m / guide_lateral_static_load_n = 1
    within: 0.03
    except: { series: SRS, size: "7", shape: M }
  - holds: static_moment_roll_n_m * moment_factor_roll_reverse_per_m / guide_reverse_static_load_n = 1
    within: 0.03
  - holds: guide_static_load_n / guide_dynamic_load_n = 1.4
    within: 0.65
