# Support units: the models that are made, and their bearings.
format: 1
schemes: [support]
tables:
  support-models:
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    key: [series, size]
    values: [support]              # the pair that the unit belongs to
    rows:
      - [[BK, BF], [10, 12, 15, 17, 20, 25, 30, 35, 40], BK]
      - [[EK, EF], [6, 8, 10, 12, 15, 20, 25], EK]
      - [[FK, FF], [6, 8, 10, 12, 15, 20, 25, 30], FK]
  # Table 1.1.2 prints no units. Its figures suit these standard bearings only as kgf and kgf/um.
  support-fixed-bearings:
    source: MOSIONX General Catalogue, support units table 1.1.2
    key: [series, size]
    values: [bearing, support_dynamic_load_kgf, _axial_stiffness]
    rows:
      - [EK, 6, 706ATYDF, 273, 2.9]
      - [[EK, FK], 8, 708ATYDF, 450, 5.4]
      - [[BK, EK, FK], 10, 7000ATYDF, 620, 9.6]
      - [[BK, EK, FK], 12, 7001ATYDF, 679, 10.6]
      - [[BK, EK, FK], 15, 7002ATYDF, 775, 11.5]
      - [BK, 17, 7203ATYDF, 1397, 12.7]
      - [BK, 20, 7004ATYDF, 1295, 14.2]
      - [[EK, FK], 20, 7204ATYDF, 1820, 15.8]
      - [[BK, EK, FK], 25, 7205ATYDF, 2060, 19.4]
      - [[BK, FK], 30, 7206ATYDF, 2856, 19.8]
      - [BK, 35, 7207ATYDF, 3794, 26]
      - [BK, 40, 7208ATYDF, 4498, 27.5]
  support-free-bearings:
    source: MOSIONX General Catalogue, support units table 1.1.2
    key: [series, size]
    values: [bearing, radial_dynamic_load_kgf, radial_static_load_kgf]
    rows:
      - [[EF, FF], 6, 606ZZ, 231, 88]
      - [[EF, FF], 8, 606ZZ, 231, 88]
      - [[BF, EF, FF], 10, 608ZZ, 335, 142]
      - [[BF, EF, FF], 12, 6000ZZ, 465, 200]
      - [[BF, EF, FF], 15, 6002ZZ, 570, 289]
      - [BF, 17, 6203ZZ, 979, 469]
      - [BF, 20, 6004ZZ, 958, 515]
      - [[EF, FF], 20, 6204ZZ, 1300, 702]
      - [[BF, EF, FF], 25, 6205ZZ, 1430, 800]
      - [[BF, FF], 30, 6206ZZ, 1989, 1152]
      - [BF, 35, 6207ZZ, 2621, 1560]
      - [BF, 40, 6208ZZ, 2968, 1815]
rules:
  - id: size-not-made
    require: support-models
    blame: size
    verdict: invalid
    message: "{series} support units are not made in size {size}"
    bad: FK-17
  - id: sources-disagree
    forbid: { series: FK, size: 6 }
    blame: size
    verdict: consult
    message: FK-6 has dimensions in the catalogue, but is missing from its list of models and bearings
    help: confirm that MOSIONX supplies it, or use EK-6
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    bad: FK-6
  - id: sources-disagree
    forbid: { series: FF, size: 8 }
    blame: size
    verdict: consult
    message: FF-8 is in the catalogue's list of models, but has no dimensions
    help: confirm that MOSIONX supplies it; FF-6 has the same bearing
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    bad: FF-8
specs:
  - support-models
  - support-fixed-bearings
  - support-free-bearings
  - stiffness_n_per_um = _axial_stiffness * 9.80665
  - support-square-housings
  - support-flanged-housings
  - support-fixed-ends
  - support-free-ends
fits:
  - role: coupling
    part: coupling
    same: [drive_end_diameter_mm = part.second_bore_mm]
    reason: takes the {drive_end_diameter_mm} mm drive end of a screw that is machined for this support
    source: MOSIONX General Catalogue, support units 1-3
  - role: coupling
    part: coupling
    same: [drive_end_diameter_mm = part.first_bore_mm]
    reason: takes the {drive_end_diameter_mm} mm drive end of a screw that is machined for this support
    source: MOSIONX General Catalogue, support units 1-3
regularities:
  - holds: journal_diameter_mm = size
    when: { series: [BK, EK, FK] }
  - holds: drive_end_diameter_mm < journal_diameter_mm
  - holds: hole_span_mm < width_mm
  - holds: centre_height_mm < height_mm
  - holds: pilot_diameter_mm < bolt_circle_mm
  - holds: bolt_circle_mm < flange_diameter_mm
roles:
  - { role: coupling, option: motor-shaft, by: first_bore_mm, advisory: true }
