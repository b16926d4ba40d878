# The lengths of the XSV screws. Each is listed in one form only: grade C5, preload P1, one nut, untreated.
format: 1
schemes: [screw]
for: { series: XSV }
tables:
  screw-xsv-lengths:                   # the thread length is L1, and the shaft length L3
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables
    key: [shaft_diameter_mm, lead_mm, length_mm]
    values: [stroke_mm, thread_length_mm, runout_mm]
    rows:
      - [12, 10, 230, 100, 160, 0.035]
      - [12, 10, 280, 150, 210, 0.035]
      - [12, 10, 380, 250, 310, 0.050]
      - [12, 10, 480, 350, 410, 0.060]
      - [12, 10, 580, 450, 510, 0.075]
      - [15, 10, 271, 100, 189, 0.025]
      - [15, 10, 321, 150, 239, 0.035]
      - [15, 10, 371, 200, 289, 0.035]
      - [15, 10, 421, 250, 339, 0.040]
      - [15, 10, 471, 300, 389, 0.040]
      - [15, 10, 521, 350, 439, 0.050]
      - [15, 10, 571, 400, 489, 0.050]
      - [15, 10, 621, 450, 539, 0.050]
      - [15, 10, 671, 500, 589, 0.065]
      - [15, 10, 721, 550, 639, 0.065]
      - [15, 10, 771, 600, 689, 0.065]
      - [15, 10, 871, 700, 789, 0.085]
      - [15, 10, 971, 800, 889, 0.085]
      - [15, 20, 271, 100, 189, 0.025]
      - [15, 20, 321, 150, 239, 0.035]
      - [15, 20, 371, 200, 289, 0.035]
      - [15, 20, 421, 250, 339, 0.040]
      - [15, 20, 471, 300, 389, 0.040]
      - [15, 20, 521, 350, 439, 0.050]
      - [15, 20, 571, 400, 489, 0.050]
      - [15, 20, 621, 450, 539, 0.050]
      - [15, 20, 671, 500, 589, 0.065]
      - [15, 20, 721, 550, 639, 0.065]
      - [15, 20, 771, 600, 689, 0.065]
      - [15, 20, 871, 700, 789, 0.085]
      - [15, 20, 971, 800, 889, 0.085]
      - [20, 10, 399, 200, 289, 0.035]
      - [20, 10, 499, 300, 389, 0.040]
      - [20, 10, 599, 400, 489, 0.050]
      - [20, 10, 699, 500, 589, 0.065]
      - [20, 10, 799, 600, 689, 0.065]
      - [20, 10, 899, 700, 789, 0.085]
      - [20, 10, 999, 800, 889, 0.085]
      - [20, 10, 1099, 900, 989, 0.110]
      - [20, 10, 1199, 1000, 1089, 0.110]
      - [20, 20, 399, 200, 289, 0.035]
      - [20, 20, 499, 300, 389, 0.040]
      - [20, 20, 599, 400, 489, 0.050]
      - [20, 20, 699, 500, 589, 0.065]
      - [20, 20, 799, 600, 689, 0.065]
      - [20, 20, 899, 700, 789, 0.085]
      - [20, 20, 999, 800, 889, 0.085]
      - [20, 20, 1099, 900, 989, 0.110]
      - [20, 20, 1199, 1000, 1089, 0.110]
rules:
  - id: length-not-standard
    require: screw-xsv-lengths
    blame: length_mm
    verdict: consult
    message: XSV {shaft_diameter_mm} x {lead_mm} comes in fixed lengths, and {length_mm} mm would be made on request
    bad: XSVR01510B1DGC5-821-P1
  - id: on-request
    require: { grade: C5 }
    blame: grade
    verdict: consult
    message: XSV is listed in grade C5 only, and {grade} would be made on request
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables
    bad: XSVR01210B1DGC3-230-P1
  - id: on-request
    require: { preload: P1 }
    blame: preload
    verdict: consult
    message: XSV is listed with preload P1 only, and {preload} would be made on request
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables
    bad: XSVR01210B1DGC5-230-P2
  - id: on-request
    require: { nuts: 1 }
    blame: nuts
    verdict: consult
    message: XSV is listed with one nut only, and more would be fitted on request
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables
    bad: XSVR01210B1DGC5-230-P1-B2
  - id: on-request
    require: { nut_finish: none, shaft_finish: none }
    blame: [nut_finish, shaft_finish]
    verdict: consult
    message: XSV is listed untreated only, and a finish would be applied on request
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables
    bad: XSVR01210B1DGC5-230-P1+N3N3
specs:
  - screw-xsv-lengths
regularities:
  - holds: length_mm = stroke_mm + 130
    when: { shaft_diameter_mm: 12 }
  - holds: thread_length_mm = stroke_mm + 60
    when: { shaft_diameter_mm: 12 }
  - holds: length_mm = stroke_mm + 171
    when: { shaft_diameter_mm: 15 }
  - holds: thread_length_mm = stroke_mm + 89
    when: { shaft_diameter_mm: 15 }
  - holds: length_mm = stroke_mm + 199
    when: { shaft_diameter_mm: 20 }
  - holds: thread_length_mm = stroke_mm + 89
    when: { shaft_diameter_mm: 20 }
