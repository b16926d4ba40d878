# What holds for a threaded shaft, with its nut or loose.
format: 1
schemes: [screw, screw-shaft]
tables:
  screw-rolled-lengths:
    source: MOSIONX General Catalogue, ball screws, tables 2.3.1 to 2.3.3
    for: { process: rolled }
    key: [shaft_diameter_mm]
    values: [max_length_mm]
    rows:
      - [6..8, 1000]
      - [10..20, 3000]
      - [25..50, 6000]
      - [63..80, 7000]
  screw-actual-diameters:              # the SS shafts that are thinner than their code says
    source: MOSIONX General Catalogue, ball screws 2-4, SFA table
    for: { shaft_type: SS }
    key: [shaft_diameter_mm]
    values: [actual_diameter_mm]
    rows:
      - [16, 15]
      - [32, 31]
      - [40, 38]
      - [50, 48]
  screw-lead-accuracy:                 # e300: the most that the lead varies in any 300 mm
    source: MOSIONX General Catalogue, ball screws, table 1.3.3
    key: [grade, process]
    values: [lead_variation_um]
    rows:
      - [C0, ground, 3.5]
      - [C1, ground, 5]
      - [C2, ground, 7]
      - [C3, ground, 8]
      - [C5, ground, 18]
      - [C5, rolled, 23]
      - [C7, any, 50]
      - [C10, any, 210]
rules:
  - id: grade-not-made
    when: { process: rolled }
    require: { grade: [C5, C7, C10] }
    blame: [grade, process]
    verdict: invalid
    message: rolled shafts are not made in grade {grade}
    source: MOSIONX General Catalogue, ball screws 2-3-2
    bad: SFNUR02005T4DFC3-600-P0
  - id: on-request
    forbid: { process: rolled, grade: C5 }
    blame: grade
    verdict: consult
    message: rolled shafts in grade C5 are made on request
    help: the standard grades are C7 and C10
    source: MOSIONX General Catalogue, ball screws, note to table 2.3.1
    bad: SFNUR02005T4DFC5-600-P0
  - id: length-too-long
    when: { process: rolled }
    limit: screw-rolled-lengths
    at_most: max_length_mm
    blame: length_mm
    verdict: invalid
    message: a rolled {shaft_diameter_mm} mm shaft is not made as long as {length_mm} mm
    bad: SCR01404FC7-3001
specs:
  - screw-rolled-lengths
  - screw-actual-diameters
  - screw-lead-accuracy
regularities:
  # A steel bar weighs 0.00617 kg/m for each square millimetre of its diameter; some SS shafts are thinner than coded.
  - holds: shaft_mass_kg_per_m < 0.0064 * shaft_diameter_mm * shaft_diameter_mm
  - holds: shaft_mass_kg_per_m > 0.0053 * shaft_diameter_mm * shaft_diameter_mm
  - holds: shaft_mass_kg_per_m > 0.0059 * shaft_diameter_mm * shaft_diameter_mm
    when: { shaft_diameter_mm: 16.., shaft_type: SC }
  - holds: shaft_mass_kg_per_m < 0.0062 * actual_diameter_mm * actual_diameter_mm
