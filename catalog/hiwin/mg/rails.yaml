# What is chosen with an MG rail: its length, which need not be standard, its steel and its caps.
format: 1
schemes: [hiwin-mg, hiwin-mg-rail]
tables:
  mg-longest-rails:
    source: HIWIN Linear Guideway, table 2-4-13 and its notes
    key: [series, size, material]
    values: [max_rail_length_mm]
    rows:                              # a chromed rail is of carbon steel
      - [any, "5", any, 250]
      - [MGN, "7", any, 600]
      - [MGN, "9", stainless, 1200]
      - [MGN, "9", { not: [stainless] }, 1000]
      - [MGW, "7", stainless, 600]
      - [MGW, "7", { not: [stainless] }, 2000]
      - [MGW, "9", any, 2000]
      - [any, ["12", "15"], any, 2000]
  mg-short-rails:
    source: HIWIN Linear Guideway, tables 2-4-1 and 2-4-13
    key: [series, size, rail_length_mm]
    rows:                              # the standard lengths under 100 mm
      - [MGN, "5", [40, 55, 70]]
      - [MGN, "7", [40, 55, 70, 85]]
      - [MGN, "9", [55, 75, 95]]
      - [MGN, "12", [70, 95]]
      - [MGN, "15", 70]
      - [MGW, "5", [50, 70, 90]]
      - [MGW, ["7", "9"], 80]
rules:
  - id: material-not-made
    when: { size: "5" }
    require: { material: stainless }
    blame: [material, size]
    verdict: invalid
    message: size 5 rails are made only of stainless steel, which is written M
    source: HIWIN Linear Guideway, note 4 to table 2-4-13
    bad: MGWR5R250P
  - id: option-not-made
    when: { caps: reinforced }
    require: { series: MGN, size: ["12", "15"] }
    blame: [caps, size, series]
    verdict: invalid
    message: reinforced caps are made only for MGN12 and MGN15
    source: HIWIN Linear Guideway, 2-4-10 and 2-14-3
    bad: MGWR15R550CM+RC
  - id: rail-needs-joint
    when: { size: $mg-sizes }
    limit: mg-longest-rails
    at_most: max_rail_length_mm
    blame: [rail_length_mm, size]
    verdict: consult
    message: "{rail_length_mm} mm is longer than one {series}{size} rail of this steel, so it is joined from several"
    bad: MGNR9R1100C
  - id: rail-too-short
    when: { size: $mg-sizes, rail_length_mm: ..99 }
    require: mg-short-rails
    blame: [rail_length_mm, size]
    verdict: consult
    message: under 100 mm the catalogue lists only standard lengths, and does not say whether a rail is cut to {rail_length_mm} mm
    bad: MGNR12R60HM
  - id: special-order
    forbid: { rail_design: special }
    blame: rail_design
    verdict: consult
    message: E marks a special rail, which the code does not describe
    help: confirm the drawing with HIWIN; the figures shown are those of the standard rail
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGNR12R1000EPM
specs:
  - mg-longest-rails
