# What holds for NH and NS, whether ordered as a set, a slider or a rail. Each series adds its rows to these tables in
# its own file:
#
#   nh-ns-rails            the sizes that are made, with the rail's section and holes
#   nh-ns-sliders          the shapes of each size, with outline, mounting holes and mass
#   nh-ns-stainless-holes  tapped holes that are deeper in a stainless slider
#   nh-ns-ratings          loads and moments of one slider, and moments of two
#   nh-ns-materials        the materials of each size, with the longest rail in one piece
#   nh-ns-lubricators      the K1 units of each size, with what a pair adds to the slider's length
#   nh-ns-preloads         preload and rigidity of a matched set
#   nh-ns-clearances       radial clearance of the interchangeable parts
#   nh-ns-mounting-errors  how far two rails may be out of parallel
#   nh-ns-shoulders        the shoulders that rail and slider are set against
format: 1
schemes: [nsk-nh-ns-guide, nsk-nh-ns-slider, nsk-nh-ns-rail]
tables:
  nh-ns-series: # two dynamic ratings are printed; `guide_dynamic_load_n` is that for 50 km, as in LH and LS
    source: NSK Linear Guides NH and NS, notes to the dimension tables
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
  nh-ns-speeds:
    source: NSK Linear Guides NH and NS, table 16
    key: [size]
    values: [max_speed_mm_s]
    rows:
      - [["15", "20", "25", "30", "35"], 5000] # 300 m/min
      - [["45", "55"], 3333]                   # 200 m/min
      - ["65", 2500]                           # 150 m/min
  nh-ns-temperatures:
    source: NSK Linear Guides NH and NS, 9
    key: [lubricator]
    values: [_max_temperature_c]
    rows:
      - [none, 80]
      - [$guide-k1, 50]
  nh-ns-grades:
    source: NSK Linear Guides NH and NS, table 9
    key: [grade, preload]
    rows:
      - [[P3, P4, P5, P6], [Z0, Z1, Z3]]
      - [PN, [Z0, Z1]]
      - [PH, [ZZ, ZH]]
      - [PC, [ZT, ZZ, ZH]]
rules:
  - id: size-not-made
    require: nh-ns-rails
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
  - id: model-not-made
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-slider]
    require: nh-ns-sliders
    blame: [shape, size]
    verdict: invalid
    message: "{series}{size} is not made with the {shape} slider"
    bad: NH151000ALC2-**P51
  - id: material-not-made
    when: { material: $guide-stainless }
    require: nh-ns-materials
    blame: [material, size]
    verdict: invalid
    message: "{series}{size} is not made in {material:meaning}"
    bad: NAH45EMS
  - id: material-not-made
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-rail]
    forbid: { material: $guide-stainless, grade: PH }
    blame: [material, grade]
    verdict: invalid
    message: grade PH is not made in stainless steel
    source: NSK Linear Guides NH and NS, 6 (1)
    bad: N1H251000LKN-**PHZ
  - id: material-not-made
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-slider]
    forbid: { material: $guide-stainless, preload: ZH }
    blame: [material, preload]
    verdict: invalid
    message: preload ZH is not made in stainless steel
    source: NSK Linear Guides NH and NS, 6 (1)
    bad: NAS35EMSH-K
  - id: preload-not-made
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-rail]
    require: nh-ns-grades
    blame: [preload, grade]
    verdict: invalid
    message: "{series}{size} in grade {grade} is not made with preload {preload}"
    bad: NH251060ALC2-**KN3
  - id: special-order
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-rail]
    forbid: { material: special }
    blame: material
    verdict: consult
    message: material Z is a special, made on request
    help: confirm the material and treatment with NSK
    source: NSK Linear Guides NH and NS, table 12
    bad: NS200800EMZ2-**PN1
  - id: design-number-omitted
    schemes: [nsk-nh-ns-guide, nsk-nh-ns-rail]
    forbid: { design: omitted, variant: none }
    blame: design
    verdict: note
    message: the design number is left out, and NSK adds it to the code
    help: for a repeat order, write the number that NSK assigned
    source: NSK Linear Guides NH and NS, 11
