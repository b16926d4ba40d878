# A rail, sold apart.
format: 1
schemes: [nsk-guide-rail]
sets:
  guide-unconfirmed-rails: [LH, LS, VH, LW, LU, LE]
tables:
  guide-rail-shapes:
    source: NSK Linear Guides, tables V-2.1-17, V-3.1-13 and V-3.2-13
    key: [series, size, rail_shape]
    rows:
      - [RA, any, L]
      - [PU, ["09", "12"], S]
      - [PU, "15", R]
      - [PE, ["09", "12"], R]
      - [PE, "15", P]                  # as in the legend; the example above it repeats the R of PU15
      - [[PU, PE], ["05", "07"], any]    # no letter is shown
      - [$guide-unconfirmed-rails, any, any]
rules:
  - id: rail-shape-not-made
    require: guide-rail-shapes
    blame: [rail_shape, size]
    verdict: invalid
    message: the {series}{size} rail does not have the shape letter {rail_shape:token}
    bad: P1U150470SKN-**PCT
  - id: material-not-made
    when: { material: { not: [special] } }
    require: guide-materials
    blame: [material, size]
    verdict: invalid
    message: the {series}{size} rail is not made in {material:meaning}
    bad: R1A351000LKN-**P6Z
  - id: special-order
    forbid: { material: special }
    blame: material
    verdict: consult
    message: material Z is a special, made on request
    help: confirm the material and treatment with NSK
    source: NSK Linear Guides, A-V, material and surface treatment symbols
    bad: R1A351000LZN-**P6Z
  - id: rail-needs-joint
    when: { joint: one-piece }
    limit: guide-materials
    at_most: max_rail_length_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm {series}{size} rail is too long for one piece; butted rails are on request
    bad: R1A354000LCN-**P6Z
  - id: rail-too-short
    limit: guide-rails
    at_least: hole_pitch_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its hole pitch; no shortest rail is listed
    bad: R1A350030LCN-**P6Z
  - id: spelling-unconfirmed
    forbid: { series: $guide-unconfirmed-rails }
    blame: series
    verdict: consult
    message: "{series} rails are sold apart, but their code is inferred from those of RA and PU rails"
    help: confirm the spelling with NSK
    source: NSK Linear Guides, tables V-2.1-17 and V-3.1-13
    bad: L1H301200LCN-**PCZ
specs:
  - guide-rails
  - guide-materials
  - mass_kg = rail_length_mm * rail_mass_kg_per_m / 1000
