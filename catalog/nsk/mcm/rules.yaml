# What is made, for every size. Each size's own file has its rows of mcm-screws and mcm-standard.
format: 1
schemes: [mcm, mce, mcm-special]
tables:
  mcm-range:
    source: NSK Monocarrier (Chinese edition), table 4.9
    key: [size, lead_mm]
    values: [max_stroke_mm]
    rows:                              # printed for a single slider; a second one can only shorten the travel
      - ["02", any, 150]
      - ["03", [10, 12], 350]          # the other leads have no row
      - ["05", any, 900]
      - ["06", any, 1000]
      - ["08", any, 1000]
      - ["10", any, ~]                 # printed as 880, which the standard 1000 mm stroke contradicts
  mcm-management:
    source: NSK Monocarrier, C-1-5.2, coding for columns 13 and 14
    key: [size, lead_mm, management]
    rows:                              # the older Chinese edition has 0 for lead 5 too, which was another screw
      - [["02", "03", "05", "10"], any, "0"]
      - [["06", "08"], 5, "2"]
      - [["06", "08"], { not: [5] }, "0"]
rules:
  - id: stroke-too-long
    limit: mcm-range
    at_most: max_stroke_mm
    blame: stroke_mm
    verdict: invalid
    message: MCM{size} is not made with a stroke as long as {stroke_mm} mm
    bad: MCM05100H10K00
  - id: lead-not-made
    require: mcm-screws
    on: [size, lead_mm]
    blame: [lead_mm, size]
    verdict: invalid
    message: MCM{size} is not made with a {lead_mm} mm lead
    source: NSK Monocarrier, table 4.10
    bad: MCM05030H15K00
  - id: slider-not-made
    forbid: { lead_mm: 30, slider: double }
    blame: [slider, lead_mm]
    verdict: invalid
    message: the 30 mm lead is made with a single slider only
    source: NSK Monocarrier, table 4.11
    bad: MCM08048H30D00
  - id: grade-not-made
    forbid: { grade: precision, lead_mm: [15, 30] }   # stated for lead 15; lead 30 has a dash for its precision torque
    blame: [grade, lead_mm]
    verdict: invalid
    message: the {lead_mm} mm lead is not made in precision grade
    source: NSK Monocarrier, C-1-5.2
    bad: MCM05060P30K00

  - id: suffix-missing
    schemes: [mcm, mce]
    forbid: { size: { not: ["02"] }, management: none }
    blame: management
    verdict: incomplete
    message: MCM{size} needs a grease digit and a management digit after the slider letter
    help: with standard grease add 00, or 02 for MCM06 and MCM08 with a 5 mm lead
    source: NSK Monocarrier, C-1-5.2
    bad: MCM06030H10K
  - id: suffix-not-made
    schemes: [mcm]
    forbid: { size: "02", grease: standard, management: "0" }
    blame: management
    verdict: invalid
    message: an MCM02 number ends at the slider letter
    help: leave out the last two digits
    source: NSK Monocarrier, C-1-5.3.1, table 4
    bad: MCM02010H01K00
  - id: suffix-not-made
    schemes: [mcm, mce]
    when: { management: { not: [none] } }
    require: mcm-management
    blame: management
    verdict: invalid
    message: MCM{size} with a {lead_mm} mm lead does not take the management digit {management}
    help: the digit is 2 for MCM06 and MCM08 with a 5 mm lead, and otherwise 0
    bad: MCM08040H10K02

  - id: stroke-not-standard
    when: [{ slider: single }, { size: { not: ["02", "03"] }, lead_mm: { not: [30] } }]
    require: mcm-standard
    blame: [stroke_mm, lead_mm]
    verdict: consult
    message: no standard MCM{size} has a {stroke_mm} mm stroke, a {lead_mm} mm lead and a {slider:meaning}, so it
      would be made to order
    bad: MCM06035H10K00
  - id: not-in-catalogue
    forbid:                            # past the longest listed stroke, where table 4.9 gives no limit
      - { size: "03", lead_mm: [1, 2], stroke_mm: 151.. }
      - { size: "03", lead_mm: [5, 15], stroke_mm: 251.. }
      - { size: "10", stroke_mm: 1001.. }
      - { size: "05", slider: double, stroke_mm: 511.. }
      - { size: "06", slider: double, stroke_mm: 711.. }
      - { size: "08", slider: double, stroke_mm: 681.. }
      - { size: "10", slider: double, stroke_mm: 871.. }
    blame: stroke_mm
    verdict: consult
    message: the catalogue does not say whether this model can be made with a stroke as long as {stroke_mm} mm
    help: ask NSK for the longest stroke
    source: NSK Monocarrier (Chinese edition), table 4.9
    bad: MCM10110H20K00
  - id: on-request
    forbid: { size: ["02", "03"], slider: double }
    blame: slider
    verdict: consult
    message: MCM{size} with a double slider is made on request only
    source: NSK Monocarrier (Chinese edition), table 4.6
    bad: MCM03010H10D00
  - id: on-request
    when: { lead_mm: { not: [1, 2] } }
    forbid: { grade: precision }
    blame: grade
    verdict: consult
    message: precision grade is made on request, except with leads of 1 and 2 mm
    source: NSK Monocarrier (Chinese edition), C-1-4.4
    bad: MCM06030P10K00
  - id: not-in-catalogue
    forbid: { size: "03", lead_mm: [1, 2], grade: high }
    blame: grade
    verdict: consult
    message: MCM03 with a {lead_mm} mm lead is listed in precision grade only
    source: NSK Monocarrier, C-1-5.2
    bad: MCM03010H01K00
  - id: spelling-unconfirmed
    schemes: [mcm, mce]
    forbid: { size: { not: ["06", "08"] }, grease: LG2 }
    blame: grease
    verdict: consult
    message: LG2 grease is offered, but the catalogue shows its suffix for MCM06 and MCM08 only
    help: confirm the last two characters with NSK
    source: NSK Monocarrier, C-1-1 and C-1-5.2
    bad: MCM05020H10KB0

  - id: spelling-unconfirmed
    schemes: [mce]
    forbid: {}
    blame: accessories
    verdict: consult
    message: no edition shows the with-accessories form of MCM, so the accessory digits cannot be checked
    help: confirm the number with NSK, or order the MCM body and its accessories by their own numbers
    source: NSK Monocarrier, C-1-3
    bad: MCE06030H10K00K000
  - id: special-order
    schemes: [mcm-special]
    forbid: {}
    blame: design
    verdict: consult
    message: "{design} reads as the number of a special design, which the catalogue does not list for MCM"
    help: confirm the number with NSK
    source: NSK Monocarrier, C-3-3
    bad: MCM06030H10K-301B
