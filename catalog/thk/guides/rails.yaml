# HSR, SHS, SSR and SR rails, which are cut to any length up to the longest.
format: 1
schemes: [thk-guide, thk-guide-rail]
rules:
  - id: size-not-made
    schemes: [thk-guide-rail]
    require: thk-rails
    blame: [size, series]
    verdict: invalid
    message: "{series} is not made in size {size}"
    source: THK LM Guide General Catalog, dimension tables
    bad: SHS12-520L
  - id: option-not-made
    when: { hole_size: Y }
    require: { series: [SSR, SR], size: ["15", "25"] }
    blame: [hole_size, size]
    verdict: invalid
    message: Y marks the larger rail hole of SSR and SR in sizes 15 and 25, and {series}{size} has only one hole size
    source: THK LM Guide General Catalog, A1-109 and A1-211
    bad: SR30SB2UU+1090LY
  - id: option-not-made
    when: { rail_holes: tapped }
    require:
      - { series: [HSR, SHS, SSR], size: ["15", "20", "25", "30", "35", "45", "55", "65"] }
      - { series: SR, size: ["15", "20", "25", "30", "35", "45", "55", "70"] }
    blame: [rail_holes, size]
    verdict: invalid
    message: "{series}{size} is not made with a tapped rail"
    source: THK LM Guide General Catalog, A1-459
    bad: HSR120HR2UU+1700LHK
  - id: grade-not-made
    forbid: { series: [SSR, SR], rail_holes: tapped, grade: [P, SP, UP] }
    blame: [grade, rail_holes]
    verdict: invalid
    message: a tapped {series} rail is made only in the normal grade and in grade H
    source: THK LM Guide General Catalog, A1-115 and A1-215
    bad: SR15V2SS+1000LUPK
  - id: grade-not-made
    forbid: { size: ["8", "10", "12"], grade: UP }
    blame: [grade, size]
    verdict: invalid
    message: grade UP starts at size 15
    source: THK LM Guide General Catalog, A1-76
    bad: HSR10R1UUM+380LUPM
  - id: rail-needs-joint
    limit: thk-longest-rails
    at_most: max_rail_length_mm
    blame: [rail_length_mm, size]
    verdict: consult
    message: "{rail_length_mm} mm is more than one {series}{size} rail of {rail_material:meaning}, so it is joined from
      several"
    help: agree the joints with THK; the code of a jointed set has T after its grade
    source: THK LM Guide General Catalog, tables of rail lengths
    bad: SHS65V1SS+4050L
  - id: on-request
    when: { rail_holes: standard }
    forbid:
      - { series: SSR, size: ["15", "25"], hole_size: unmarked }
      - { series: SR, size: "25", hole_size: unmarked }
    blame: hole_size
    verdict: consult
    message: without Y, the {series}{size} rail has the smaller bolt holes, which are semi-standard
    help: write Y after the length for the standard rail, or ask THK
    source: THK LM Guide General Catalog, A1-109 and A1-211
    bad: SSR15XW3SS+1540L
  - id: on-request
    forbid: { series: SR, size: "15", hole_size: Y, rail_holes: standard }
    blame: hole_size
    verdict: consult
    message: with Y, the SR15 rail has holes for M4 bolts, which are semi-standard
    help: leave out Y for the standard rail with holes for M3 bolts, or ask THK
    source: THK LM Guide General Catalog, A1-211
    bad: SR15W2UU+640LY
  - id: made-to-order
    forbid: { series: SR, size: ["85", "100", "120", "150"] }
    blame: size
    verdict: consult
    message: SR{size} is semi-standard, and is ordered by arrangement with THK
    suggest: false
    source: THK LM Guide General Catalog, A1-211, note 1
    bad: SR100T2SS+1980LH
  - id: not-in-catalogue
    forbid: { series: SR, size: "70", rail_holes: tapped }
    blame: rail_holes
    verdict: consult
    message: the table of options offers SR70 with a tapped rail, but the catalogue gives no thread for it
    source: THK LM Guide General Catalog, A1-215 and A1-459
    bad: SR70T2UU+1270LK
  - id: spelling-unconfirmed
    forbid: [{ rail_holes: tapped, hole_size: Y }, { rail_holes: tapped, rail_material: stainless }]
    blame: rail_holes
    verdict: consult
    message: the catalogue does not show K, for a tapped rail, together with Y or M
    source: THK LM Guide General Catalog, A1-115, A1-201 and A1-215
    bad: SSR25XW2UU+1200LYHK
specs:
  - thk-rails
  - thk-counterbored-holes
  - thk-tapped-holes
  - thk-longest-rails
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_width_mm > rail_counterbore_mm
  - holds: rail_height_mm > rail_counterbore_depth_mm
  - holds: rail_end_distance_mm <= hole_pitch_mm / 2
  # A solid steel bar of the same width and height weighs 0.00785 kg/m for each square millimetre.
  - holds: rail_mass_kg_per_m / (0.00785 * rail_width_mm * rail_height_mm) = 0.84
    within: 0.1
