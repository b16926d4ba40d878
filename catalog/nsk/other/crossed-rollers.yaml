# CRG crossed roller guides. One axis takes four rails and two cages.
#
# The ratings depend on how many rollers carry the load, which the model does not say; so they are named for the count
# that they are printed for.
format: 1
schemes: [nsk-crossed-roller]
tables:
  crg-models:
    source: NSK Linear Guides, A-VI-2.12
    key: [size, section]
    values: [roller_diameter_mm, width_mm, height_mm, rail_thread, hole_pitch_mm, twenty_roller_dynamic_load_n,
             one_roller_static_load_n]
    rows:
      - ["04", standard, 4, 24, 12, M5, 40, 9800, 665]
      - ["04", low-wide, 4, 26, 10, M5, ~, 9800, 665]    # the pitch is printed 38/40
      - ["06", standard, 6, 31, 15, M6, 50, 26700, 1510]
      - ["09", standard, 9, 44, 22, M8, 100, 72500, 3400]
      - ["12", standard, 12, 58, 28, M10, 100, 130000, 6050]
  crg-lengths:
    source: NSK Linear Guides, A-VI-2.12
    key: [size, grade]
    values: [max_rail_length_mm]       # headed L alone; read as the longest rail of each grade
    rows:
      - ["04", P5, 200]
      - ["04", P6, 300]
      - ["06", P5, 400]
      - ["06", P6, 600]
      - ["09", P5, 600]
      - ["09", P6, 900]
      - ["12", P5, 900]
      - ["12", P6, 1200]
  crg-basis:
    source: NSK Linear Guides, A-VI-2.10
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, roller]
rules:
  - id: model-not-made
    require: crg-models
    blame: [section, size]
    verdict: invalid
    message: rail section T is made only in CRG04
    bad: CRG06-400TP5
  - id: length-too-long
    limit: crg-lengths
    at_most: max_rail_length_mm
    blame: [rail_length_mm, grade]
    verdict: consult
    message: the catalogue lists no CRG{size} rail as long as {rail_length_mm} mm in grade {grade}
    bad: CRG06-600AP5
  - id: spelling-unconfirmed
    forbid: {}
    blame: rail_length_mm
    verdict: consult
    message: this edition of the catalogue names the CRG models, but does not show how length and grade are written
    help: confirm the spelling with NSK, and give the number of rollers
    source: NSK Linear Guides, A-VI-2.11
    bad: CRG06-400AP5
specs:
  - crg-models
  - crg-lengths
  - crg-basis
