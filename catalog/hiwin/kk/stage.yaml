# What is made of KK. Each size adds its rows to these tables in its own file:
#   kk-sizes     width, hole pitch and screw diameter
#   kk-screws    the leads, with the screw's ratings in each grade
#   kk-sliders   guide ratings of one block; static moments of one block, or of two
#   kk-rails     the rail lengths, with overall length and holes
#   kk-bodies    stroke and mass, without a cover and with the aluminium one
#   kk-bellows   stroke and mass with bellows
#   kk-accuracy  accuracy and starting torque, which is printed in N·mm and is in N·cm here
#   kk-speeds    top speed
# The hole pitch is only in the drawings. It is inferred from the rail lengths, hole counts and end distances.
format: 1
schemes: [kk, kk-short]
tables:
  kk-series: # inferred: chapter 3 names no distance, and HIWIN rates its ball guideways for 50 km
    source: HIWIN Linear Guideway Technical Information, 1-4-2
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
  kk-covers:
    source: HIWIN Compact, 3.3.4 to 3.3.8
    key: [cover]
    values: [_covered, _has_no_bellows]
    rows:
      - [none, 0, 1]
      - [top, 1, 1]
  kk-plate-articles: # the numbers of adapter-plates.yaml, in the order of their flanges
    source: HIWIN Compact, 3.4.1
    key: [size, part.article]
    rows:
      - ["40", ["205", "206", "207"]]
      - ["50", ["209", "210", "211", "120", "212", "213", "214"]]
      - ["60", ["215", "216", "217", "218", "219", "129", "220", "221", "222", "223", "224"]]
      - ["86", ["225", "226", "227", "228", "229", "230", "132", "068", "231", "232"]]
      - ["100", ["233", "234", "235", "236", "132", "237", "068"]]
specs:
  - kk-series
  - kk-sizes
  - kk-screws
  - kk-sliders
  - kk-rails
  - kk-bodies
  - kk-bellows
  - kk-covers
  - kk-accuracy
  - kk-speeds
  - stroke_mm = _open_stroke_mm * _has_no_bellows
  - stroke_limit_mm = stroke_mm # the one stroke that is printed is the greatest
  - mass_kg = _covered * _covered_mass_kg + (1 - _covered) * _open_mass_kg
fits:
  - role: adapter-plate
    part: kk-adapter-plate
    same: [size]
    reason: mounts a motor on KK{size}
    source: HIWIN Compact, 3.4.1
  - role: adapter-plate
    part: kk-adapter-plate-article
    via: kk-plate-articles
    reason: mounts a motor on KK{size}
    source: HIWIN Compact, 3.4.1
  - role: sensor-rail
    part: kk-sensor-rail
    same: [size, rail_length_mm]
    reason: carries the switches along the {rail_length_mm} mm rail
    source: HIWIN Compact, 3.4.2
  - role: sensor
    part: kk-switch
    reason: a limit or reference switch
    source: HIWIN Compact, 3.4.2
roles:
  - role: sensor
    option: sensor
    needs: [{ role: sensor-rail }]
    note: a set has one switch; two limits and a reference point take three sets
  - { role: cover, built_in: cover, option: cover }
