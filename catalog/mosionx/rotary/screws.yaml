# RFBY and RFSY: a ball screw with a rotating nut.
format: 1
schemes: [rotary-screw]
tables:
  rotary-screw-grades:
    source: MOSIONX General Catalogue, rotary series 1-2-2 and 1-2-4
    key: [process, grade]
    rows:
      - [ground, [C3, C5, C7]]
      - [rolled, [C7, C10]]
  rotary-screw-shafts:
    source: MOSIONX General Catalogue, rotary series 1-6
    key: [shaft_diameter_mm, circuits]
    values: [shaft_mass_kg_per_m]
    rows:
      - [16, A1, 1.56]
      - [16, A2, 1.55]
      - [20, A1, 2.45]
      - [20, A2, 2.42]
      - [25, A1, 3.82]
      - [25, A2, 3.79]
      - [32, A1, 6.27]
      - [40, A1, 9.78]
      - [50, A1, 15.28]
rules:
  - id: grade-not-made
    forbid: { process: rolled, grade: [C0, C1, C2, C3] }
    blame: [grade, process]
    verdict: invalid
    message: a rolled screw is not made in grade {grade}
    source: MOSIONX General Catalogue, rotary series 1-2-2 and 1-2-4, and ball screws 2-3
    bad: RFBYR02020A1NFC3-500-P0(1A)
  - id: sources-disagree
    require: rotary-screw-grades
    blame: [grade, process]
    verdict: consult
    message: the order code allows {grade}, but the accuracy tables have no {process} {series} in that grade
    bad: RFBYR02020A1NGC1-500-P0(1A)
  - id: on-request
    forbid: { process: rolled, preload: { not: [P0] } }
    blame: [preload, process]
    verdict: consult
    message: rolled screws are standard with P0 only, so {preload} must be agreed with MOSIONX
    source: MOSIONX General Catalogue, ball screws 2-3-4
    bad: RFBYR02020A1NFC7-500-P1(1A)
  - id: not-in-catalogue
    require: [{ circuits: A1, starts: 1 }, { circuits: A2, starts: 2 }]
    blame: [starts, circuits]
    verdict: consult
    message: the catalogue shows A1 only with (1A), and A2 only with (2A)
    source: MOSIONX General Catalogue, rotary series 1-5
    bad: RFBYR02020A2NGC5-500-P0(1A)
specs:
  - rotary-screw-shafts
  - mass_kg = nut_mass_kg + shaft_mass_kg_per_m * length_mm / 1000
