# A sensor rail is numbered by size and by the length of the body's rail.
format: 1
schemes: [tch-sensor-rail]
tables:
  tch-sensor-rails: # the rails are those of MCH; 840 and 940 are printed a row low, under TCH10
    source: NSK Toughcarrier, C-2-6.1
    key: [size, rail_length_mm]
    rows:
      - ["06", $mch-06-rails]
      - ["09", $mch-09-rails]
      - ["10", $mch-10-rails]
  tch-rail-range: # the least is that of a short single slider with the shortest stroke that can be written
    source: NSK Toughcarrier, C-2-4.2
    key: [size]
    values: [shortest_rail_mm, longest_rail_mm]
    rows:
      - ["06", 90, 600]
      - ["09", 110, 940]
      - ["10", 130, 1380]
rules:
  - id: length-too-long
    limit: tch-rail-range
    at_most: longest_rail_mm
    blame: rail_length_mm
    verdict: invalid
    message: no TCH{size} body has a rail as long as {rail_length_mm} mm
    bad: TC-SRL6-0700
  - id: length-too-short
    limit: tch-rail-range
    at_least: shortest_rail_mm
    blame: rail_length_mm
    verdict: invalid
    message: no TCH{size} body has a rail as short as {rail_length_mm} mm
    bad: TC-SRL1-0100
  - id: accessory-not-made
    require: { rail_length_mm: 10..9990 by 10 }
    blame: rail_length_mm
    verdict: invalid
    message: no TCH{size} body has a {rail_length_mm} mm rail
    help: a sensor rail takes the rail length of its body, which goes in steps of 10 mm
    source: NSK Toughcarrier, C-2-6.1
    bad: TC-SRL6-0405
  - id: length-not-standard
    require: tch-sensor-rails
    blame: [rail_length_mm, size]
    verdict: consult
    message: no standard TCH{size} body has a {rail_length_mm} mm rail, so this sensor rail must be made to order
    bad: TC-SRL1-0560
specs:
  - overall_length_mm = rail_length_mm + 18
