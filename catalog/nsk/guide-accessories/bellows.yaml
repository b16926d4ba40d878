# Bellows. A section is six folds; the printed lengths and strokes all follow from the fold's width P.
format: 1
schemes: [nsk-bellows]
tables:
  guide-bellows:
    source: NSK Linear Guides, tables V-1.3-17, V-1.4-18, V-1.6-16 and V-2.2-12
    key: [series, size, profile]
    values: [bellows_height_mm, bellows_width_mm, _fold_mm]    # H, from the foot of the rail; W; P
    rows:
      - [LH, ["08", "10", "12", "15"], any, ~, ~, ~]    # on request
      - [LH, "20", high, 29.5, 48, 10]
      - [LH, "25", low, 35, 51, 10]
      - [LH, "25", high, 39, 61, 15]
      - [LH, "30", low, 41, 60, 12]
      - [LH, "30", high, 44, 66, 15]
      - [LH, "35", low, 47, 72, 15]
      - [LH, "35", high, 54, 82, 20]
      - [LH, "45", low, 59, 83, 15]
      - [LH, "45", high, 69, 103, 25]
      - [LH, "55", low, 69, 101, 20]
      - [LH, "55", high, 79, 121, 30]
      - [LH, "65", high, 89, 131, 30]
      - [LH, "85", high, 108, 173, 40]
      - [LS, "15", low, 23.5, 43, 10]
      - [LS, "20", low, 27, 48, 10]
      - [LS, "25", low, 32, 51, 10]
      - [LS, "30", low, 41, 66, 15]
      - [LS, "35", low, 47, 72, 15]
      - [LW, "17", high, 25.5, 68, 15]
      - [LW, "21", high, 29, 75, 17]
      - [LW, "27", high, 37, 85, 20]
      - [LW, "35", low, 34, 100, 14]
      - [LW, "35", high, 41, 115, 18]    # P is printed 20, but the lengths of table V-1.6-17 are those of 18
      - [LW, "50", low, 46.5, 135, 20]
      - [LW, "50", high, 56.5, 160, 30]
      - [LA, "25", low, 35, 55, 12]
      - [LA, "25", high, 39, 61, 15]
      - [LA, "30", low, 41, 60, 12]
      - [LA, "30", high, 44, 66, 15]
      - [LA, "35", low, 47, 72, 15]
      - [LA, "35", high, 54, 82, 20]
      - [LA, "45", low, 59, 93, 20]
      - [LA, "45", high, 69, 113, 30]
      - [LA, "55", low, 69, 101, 20]
      - [LA, "55", high, 79, 121, 30]
      - [LA, "65", high, 89, 131, 30]    # serves low sliders too
rules:
  - id: size-not-made
    require: guide-bellows
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
    bad: JAA20L08
  - id: model-not-made
    require: guide-bellows
    blame: [profile, size]
    verdict: invalid
    message: no {profile} bellows are made for {series}{size}
    bad: JAH20L08
  - id: on-request
    forbid: { series: LH, size: ["08", "10", "12", "15"] }
    blame: size
    verdict: consult
    message: bellows for LH{size} are on request, and have no printed code
    source: NSK Linear Guides, A-V-1.3 (7)
    bad: JAH15N08
  - id: made-to-order
    forbid: { size: "85" }
    blame: size
    verdict: consult
    message: these bellows are for LH85, which is made to order
    source: NSK Linear Guides, table V-1.3-17 and note to table V-1.3-23
    bad: JAH85N08
  - id: length-not-standard
    require: { sections: 2..20 }       # odd numbers too, by the note to the table
    blame: sections
    verdict: consult
    message: the catalogue lists bellows of 2 to 20 sections, and does not say whether {sections} can be had
    source: NSK Linear Guides, tables V-1.3-18, V-1.4-19, V-1.6-17 and V-2.2-13
    bad: JAS15L22
specs:
  - guide-bellows
  - extended_length_mm = 7 * _fold_mm * sections
  - compressed_length_mm = 17 * sections
  - stroke_mm = extended_length_mm - compressed_length_mm
