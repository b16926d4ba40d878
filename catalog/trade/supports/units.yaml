# Support units. The sellers print no ratings for them.
format: 1
schemes: [trade-support]
tables:
  trade-support-ends:                  # the end of the screw that is machined for the unit
    source: TECHNIX, pp. 76 and 77, and NBS, tables of shaft ends; EK25, EF25 and FF6 from the MOSIONX General Catalogue
    key: [series, size]
    values: [journal_diameter_mm, drive_end_diameter_mm]
    rows:
      - [[EK, FK], 5, 5, 4]
      - [[EK, FK], 6, 6, 4]
      - [[EK, FK], 8, 8, 6]
      - [[BK, EK, FK], 10, 10, 8]
      - [[BK, EK, FK], 12, 12, 10]
      - [[BK, EK, FK], 15, 15, 12]
      - [BK, 17, 17, 15]
      - [[BK, EK, FK], 20, 20, 17]
      - [[BK, EK, FK], 25, 25, 20]
      - [[BK, FK], 30, 30, 25]
      - [BK, 35, 35, 30]
      - [BK, 40, 40, 35]
      - [[EF, FF], 6, 6, ~]
      - [EF, 8, 6, ~]
      - [[BF, EF, FF], 10, 8, ~]
      - [[BF, EF, FF], 12, 10, ~]
      - [[BF, EF, FF], 15, 15, ~]
      - [BF, 17, 17, ~]
      - [[BF, EF, FF], 20, 20, ~]
      - [[BF, EF, FF], 25, 25, ~]
      - [[BF, FF], 30, 30, ~]
      - [BF, 35, 35, ~]
      - [BF, 40, 40, ~]
  trade-support-pairs:
    source: TECHNIX, pp. 76 and 77
    key: [series]
    values: [support]                  # the pair that the unit belongs to
    rows:
      - [[BK, BF], BK]
      - [[EK, EF], EK]
      - [[FK, FF], FK]
  trade-support-square-housings:       # NBS, TECHNIX and TBI agree
    source: TECHNIX, pp. 82 and 83
    key: [series, size]
    values: [width_mm, hole_span_mm, centre_height_mm, height_mm, housing_length_mm, bolt_hole_mm]
    rows:
      - [BK, 10, 60, 46, 22, 39, 25, 6.6]
      - [BK, 12, 60, 46, 25, 43, 25, 6.6]
      - [BK, 15, 70, 54, 28, 48, 27, 6.6]
      - [BK, 17, 86, 68, 39, 64, 35, 9]
      - [BK, 20, 88, 70, 34, 60, 35, 9]
      - [BK, 25, 106, 85, 48, 80, 42, 11]
      - [BK, 30, 128, 102, 51, 89, 45, 14]
      - [BF, 10, 60, 46, 22, 39, 20, 6.6]
      - [BF, 12, 60, 46, 25, 43, 20, 6.6]
      - [BF, 15, 70, 54, 28, 48, 20, 6.6]
      - [BF, 17, 86, 68, 39, 64, 23, 9]
      - [BF, 20, 88, 70, 34, 60, 26, 9]
      - [BF, 25, 106, 85, 48, 80, 30, 11]
      - [BF, 30, 128, 102, 51, 89, 32, 14]
  trade-support-flanged-housings:
    source: TECHNIX, p. 84; FK5 from NBS
    key: [series, size]
    values: [flange_diameter_mm, width_mm, pilot_diameter_mm, housing_length_mm, bolt_circle_mm]
    rows:
      - [FK, 5, 34, ~, 20, ~, 26]
      - [FK, 10, 52, 42, 34, 27, 42]
      - [FK, 12, 54, 44, 36, 27, 44]
      - [FK, 15, 63, 52, 40, 32, 50]
      - [FK, 20, 85, 68, 57, 52, 70]
      - [FF, 10, 43, 35, 28, 12, 35]
      - [FF, 12, 52, 42, 34, 15, 42]
      - [FF, 15, 63, 52, 40, 17, 50]
      - [FF, 20, 85, 68, 57, 20, 70]
rules:
  - id: size-not-made
    require: trade-support-ends
    blame: size
    verdict: invalid
    message: no seller's table has {series} support units in size {size}
    bad: FK17-C5
  - id: name-is-ambiguous
    forbid: { grade: [C3, C5, C7] }
    blame: grade
    verdict: note
    message: no seller's table says what {grade} means on a support unit
    help: ask the seller which bearings it stands for
    source: TECHNIX, pp. 82 to 84, and NBS, support units
    bad: BK12-C5
specs:
  - trade-support-pairs
  - trade-support-square-housings
  - trade-support-flanged-housings
  - trade-support-ends
fits:
  - role: coupling
    part: coupling
    same: [drive_end_diameter_mm = part.second_bore_mm]
    reason: takes the {drive_end_diameter_mm} mm drive end of a screw that is machined for this support
    source: TECHNIX, p. 76
  - role: coupling
    part: coupling
    same: [drive_end_diameter_mm = part.first_bore_mm]
    reason: takes the {drive_end_diameter_mm} mm drive end of a screw that is machined for this support
    source: TECHNIX, p. 76
roles:
  - { role: coupling, option: motor-shaft, by: first_bore_mm, advisory: true }
regularities:
  - holds: journal_diameter_mm = size
    when: { series: [BK, EK, FK] }
  - holds: drive_end_diameter_mm < journal_diameter_mm
  - holds: hole_span_mm < width_mm
  - holds: centre_height_mm < height_mm
  - holds: pilot_diameter_mm < bolt_circle_mm
  - holds: bolt_circle_mm < flange_diameter_mm
