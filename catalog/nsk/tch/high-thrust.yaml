# The high-thrust series: the standard guide with a stronger screw and support bearings. Its speeds, lengths, masses
# and accessories are not printed.
format: 1
schemes: [tch-thrust]
tables:
  # Five columns of ratings stand under four leads: 10, 10, 20 and 25. The fourth column has the ratings of TCH10, and
  # its lead of 20 is inferred. The older Chinese edition has TCH06 with lead 20, which the English one has dropped.
  tch-thrust-screws:
    source: NSK Toughcarrier, C-2-9
    key: [size, lead_mm]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n]
    rows:
      - ["06", 10, 12, 4260, 6260]
      - ["09", 10, 20, 13400, 25400]
      - ["09", 20, 20, 10100, 18700]
      - ["10", [20, 25], 25, 11400, 23600]
  tch-thrust-sizes:
    source: NSK Toughcarrier, C-2-9
    key: [size]
    values: [support_dynamic_load_n, support_limit_load_n, _permitted_share, _thrust_stroke_mm]
    rows:
      - ["06", 5900, 3500, ~, 500]
      - ["09", 21000, 18600, 0.7, 800]
      - ["10", 23000, 26600, 0.7, 1200]
rules:
  - id: stroke-too-long
    limit: tch-thrust-sizes
    at_most: _thrust_stroke_mm
    blame: stroke_mm
    verdict: invalid
    message: high-thrust TCH{size} is not made with a stroke as long as {stroke_mm} mm
    bad: TCH09090H10K-501B
  - id: lead-not-made
    require: tch-thrust-screws
    blame: [lead_mm, size]
    verdict: invalid
    message: high-thrust TCH{size} is not made with a {lead_mm} mm lead
    bad: TCH09040H25K-501B
  - id: slider-not-made
    require: { slider: [single, double] }
    blame: slider
    verdict: invalid
    message: the high-thrust series is not made with short sliders
    source: NSK Toughcarrier, C-2-9
    bad: TCH09034H10A-501B
  - id: special-order
    forbid: {}
    blame: design
    verdict: consult
    message: the high-thrust series is a special product, made to order
    help: confirm the design serial number with NSK
    source: NSK Toughcarrier, C-2-9
    bad: TCH09080H10K-501B
specs:
  - tch-sizes
  - tch-substitutes
  - tch-thrust-screws
  - tch-thrust-sizes
  - support_permitted_load_n = support_limit_load_n * _permitted_share
  - tch-guide-basis
  - tch-guides
  - tch-moments
  - tch-accuracy
