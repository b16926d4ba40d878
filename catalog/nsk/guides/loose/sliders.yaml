# A slider, sold apart. It comes on a temporary shaft.
format: 1
schemes: [nsk-guide-slider, nsk-ra-slider]
tables:
  guide-standard-k1:
    source: NSK Linear Guides, tables V-1.5-16 and V-1.5-17
    key: [series]
    values: [_k1_extra_mm]
    rows:
      - [VH, 0]                        # fitted whether or not the code says so
rules:
  - id: lubricator-not-made
    when: { lubricator: $guide-k1 }
    require: guide-lubricators
    blame: [lubricator, size]
    verdict: invalid
    message: "{series}{size} is not made with {lubricator:meaning}"
    bad: RAA35ANF6Z
  - id: material-not-made
    schemes: [nsk-guide-slider]
    when: { material: stainless }
    require: guide-materials
    blame: [material, size]
    verdict: invalid
    message: "{series}{size}{shape} is not made in stainless steel"
    bad: LAW17ELS
  - id: material-missing
    schemes: [nsk-guide-slider]
    when: { material: carbon-steel }
    require: guide-materials
    blame: [material, shape]
    verdict: incomplete
    message: "{series}{size}{shape} is made only in stainless steel, and the code does not say so"
    help: add S after the slider shape
    bad: PAU15AL
  - id: material-missing
    schemes: [nsk-guide-slider]
    forbid: { series: LU, size: ["09", "12"], material: carbon-steel }
    blame: [material, shape]
    verdict: incomplete
    message: LU{size}{shape} is made only in stainless steel, and the code does not say so
    help: add S after the slider shape
    source: NSK Linear Guides, note to table V-3.3-13
    bad: LAU09AR
  - id: finish-not-made
    schemes: [nsk-guide-slider]
    when: { series: [PU, PE] }
    require: { finish: untreated }
    blame: finish
    verdict: invalid
    message: the only option of a {series} slider is -K
    source: NSK Linear Guides, tables V-3.1-13 and V-3.2-13
    bad: PAU15ALS-F
  - id: spelling-unconfirmed
    schemes: [nsk-guide-slider]
    forbid: { series: [LH, LS, SH, SS, VH] }
    blame: series
    verdict: consult
    message: "{series} sliders are sold apart, but their code is inferred from those of other series"
    help: confirm the spelling with NSK
    source: NSK Linear Guides, A-V-1.7 (7) and A-V-3.1 (8)
    bad: LAH25ANZ
  - id: spelling-unconfirmed
    schemes: [nsk-guide-slider]
    when: { series: [LW, LU, LE] }
    require: { material: carbon-steel, preload: ZT, lubricator: none, finish: untreated }
    blame: series
    verdict: consult
    message: the catalogue names the {series}{size}{shape} slider, but the letters after its shape are inferred
    help: confirm the spelling with NSK
    source: NSK Linear Guides, A-V-1.7 (7) and A-V-3.1 (8)
    bad: LAW17ELZ
  - id: sources-disagree
    schemes: [nsk-guide-slider]
    forbid: { series: PE, shape: [UR, BR] }
    blame: [shape, size]
    verdict: consult
    message: a footnote calls PE{size}{shape} interchangeable, but the table above it has only the standard sliders
    source: NSK Linear Guides, table V-3.2-5
    bad: PAE12BRS
specs:
  - guide-stainless-holes
  - guide-sliders
  - guide-lubricators
  - guide-standard-k1
  - block_length_mm = _slider_length_mm + _k1_extra_mm
  - guide-ratings
  - guide-series
  - guide-load-directions
  - guide-speed
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: nsk-guide-rail
    same: [size]
    via: guide-rail-series
    quantity: 1
    reason: the slider runs on an interchangeable rail of its series and size
    source: NSK Linear Guides, A-V, reference numbers of interchangeable products
