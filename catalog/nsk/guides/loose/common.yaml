# What holds for every rail or slider that is sold apart, TS excepted. The figures are those of the series.
format: 1
schemes: [nsk-guide-rail, nsk-guide-slider, nsk-ra-slider]
tables:
  guide-loose-grades:
    source: NSK Linear Guides, table III-4.6
    key: [series, grade]
    rows:
      - [RA, P6]
      - [{ not: [RA] }, PC]
rules:
  - id: size-not-made
    require: guide-rails
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
    bad: LAW20EL
  - id: model-not-made
    schemes: [nsk-guide-slider, nsk-ra-slider]
    require: guide-sliders
    blame: [shape, size]
    verdict: invalid
    message: "{series}{size} is not made with the {shape} slider"
    bad: RAA65ALP6Z
  - id: not-interchangeable
    require: guide-interchangeable
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: the rails and sliders of {series}{size} are not sold apart
    bad: RAA15ANP6Z
  - id: not-interchangeable
    schemes: [nsk-guide-slider]
    require: guide-interchangeable
    blame: [shape, size]
    verdict: invalid
    message: the {series}{size}{shape} slider is not sold without its rail
    bad: PAU15BLS
  - id: grade-not-made
    schemes: [nsk-guide-rail, nsk-ra-slider]
    require: guide-loose-grades
    blame: [grade, series]
    verdict: invalid
    message: interchangeable {series} parts are not made in accuracy grade {grade}
    bad: RAA35ANP5Z
  - id: preload-not-made
    schemes: [nsk-guide-rail, nsk-ra-slider]
    require: { preload: [ZT, ZZ] }
    blame: preload
    verdict: invalid
    message: preload {preload} is set in a matched guide, and cannot be ordered for a rail or slider alone
    source: NSK Linear Guides, table III-4.6
    bad: RAA35ANP63
  - id: preload-not-made
    require: guide-grades
    on: [series, size, preload]
    blame: [preload, series]
    verdict: invalid
    message: interchangeable {series} parts are not made with preload {preload}
    bad: P1U150470RKN-**PCZ
  - id: sources-disagree
    schemes: [nsk-guide-rail, nsk-guide-slider]
    forbid: { series: [PU, PE], size: ["05", "07"] }
    blame: size
    verdict: consult
    message: "{series}{size} has an interchangeable clearance, but its loose parts are shown only from size 09"
    source: NSK Linear Guides, tables V-3.1-5, V-3.1-13, V-3.2-5 and V-3.2-13
    bad: PAU07ARS
