# LB linear ball bushings. The ratings are for a load over a row of balls, on a shaft of at least 58 HRC.
format: 1
schemes: [nsk-bushing]
tables:
  lb-basis:
    source: NSK Linear Guides, A-VI-1.6 and A-VI-1.8
    key: []
    values: [guide_rated_distance_km, rolling_element, max_speed_mm_s]
    rows:
      - [50, ball, 2000]               # 120 m/min
  lb-sizes:
    source: NSK Linear Guides, A-VI-1.12
    key: [shaft_diameter_mm, body]
    values: [bushing_diameter_mm, bushing_length_mm, groove_span_mm, groove_width_mm, groove_diameter_mm,
             guide_dynamic_load_n, guide_static_load_n]
    rows:
      - [3, plain, 7, 10, ~, ~, ~, 20, 39]
      - [4, plain, 8, 12, ~, ~, ~, 29, 59]
      - [6, grooved, 12, 19, 11, 1.15, 11.5, 74, 147]
      - [8, short, 15, 17, 9, 1.15, 14.3, 78, 118]
      - [8, grooved, 15, 24, 15, 1.15, 14.3, 118, 226]
      - [10, grooved, 19, 29, 19, 1.35, 18, 206, 355]
      - [12, grooved, 21, 30, 20, 1.35, 20, 265, 500]
      - [13, grooved, 23, 32, 20, 1.35, 22, 294, 510]
      - [16, grooved, 28, 37, 23, 1.65, 26.6, 440, 635]
      - [20, grooved, 32, 42, 27, 1.65, 30.3, 610, 1010]
      - [25, grooved, 40, 59, 37, 1.9, 38, 1000, 1960]
      - [30, grooved, 45, 64, 40, 1.9, 42.5, 1400, 2500]
      - [35, grooved, 52, 70, 45, 2.2, 49, 1510, 2800]
      - [40, grooved, 60, 80, 56, 2.2, 57, 2230, 4000]
      - [50, grooved, 80, 100, 68, 2.7, 76.5, 4100, 7100]    # the table of sealed bushings alone prints 710
  lb-styles:
    source: NSK Linear Guides, A-VI-1.12
    key: [style, shaft_diameter_mm, body]
    values: [ball_rows, mass_kg, stiffness_n_per_um, opening_mm, opening_deg]
    rows:
      - [closed, 3, plain, 4, 0.0016, 3, ~, ~]
      - [closed, 4, plain, 4, 0.0022, 4.5, ~, ~]
      - [closed, 6, grooved, 4, 0.0074, 7, ~, ~]
      - [closed, 8, short, 4, 0.0094, 5.5, ~, ~]
      - [closed, 8, grooved, 4, 0.014, 9.5, ~, ~]
      - [closed, 10, grooved, 4, 0.025, 12, ~, ~]
      - [closed, 12, grooved, 4, 0.028, 13, ~, ~]
      - [closed, 13, grooved, 4, 0.040, 13, ~, ~]
      - [closed, 16, grooved, 4, 0.063, 14, ~, ~]
      - [closed, 20, grooved, 5, 0.088, 19, ~, ~]
      - [closed, 25, grooved, 6, 0.267, 35, ~, ~]
      - [closed, 30, grooved, 6, 0.305, 41, ~, ~]
      - [closed, 35, grooved, 6, 0.440, 48, ~, ~]
      - [closed, 40, grooved, 6, 0.520, 54, ~, ~]
      - [closed, 50, grooved, 6, 1.770, 69, ~, ~]
      - [adjustable, 6, grooved, 4, 0.0073, ~, 0.8, ~]
      - [adjustable, 8, short, 4, 0.0093, ~, 1, ~]
      - [adjustable, 8, grooved, 4, 0.014, ~, 1, ~]
      - [adjustable, 10, grooved, 4, 0.025, ~, 1.5, ~]
      - [adjustable, 12, grooved, 4, 0.028, ~, 1.5, ~]
      - [adjustable, 13, grooved, 4, 0.040, ~, 1.5, ~]
      - [adjustable, 16, grooved, 4, 0.062, ~, 1.5, ~]
      - [adjustable, 20, grooved, 5, 0.087, ~, 2, ~]
      - [adjustable, 25, grooved, 6, 0.265, ~, 2, ~]
      - [adjustable, 30, grooved, 6, 0.302, ~, 2, ~]
      - [adjustable, 35, grooved, 6, 0.44, ~, 3, ~]
      - [adjustable, 40, grooved, 6, 0.52, ~, 3, ~]
      - [adjustable, 50, grooved, 6, 1.75, ~, 3, ~]
      - [open, 20, grooved, 4, 0.072, ~, 11, 60]
      - [open, 25, grooved, 5, 0.220, ~, 13, 50]
      - [open, 30, grooved, 5, 0.260, ~, 15, 50]
      - [open, 35, grooved, 5, 0.370, ~, 17, 50]
      - [open, 40, grooved, 5, 0.440, ~, 20, 50]
      - [open, 50, grooved, 5, 1.480, ~, 25, 50]
rules:
  - id: size-not-made
    require: lb-sizes
    on: [shaft_diameter_mm]
    blame: shaft_diameter_mm
    verdict: invalid
    message: no LB bushing is made for a shaft of {shaft_diameter_mm} mm
    bad: LB15NY
  - id: model-not-made
    require: lb-sizes
    blame: [body, shaft_diameter_mm]
    verdict: invalid
    message: LB{shaft_diameter_mm} is not made with a {body} body
    bad: LB10ANY
  - id: model-not-made
    require: lb-styles
    on: [style, shaft_diameter_mm]
    blame: [style, shaft_diameter_mm]
    verdict: invalid
    message: LB{shaft_diameter_mm} is not made as an {style} bushing
    bad: LB16NKY
  - id: seal-not-made
    when: { seal: [one-end, both-ends] }
    require: { style: closed, shaft_diameter_mm: 6.. }
    blame: [seal, style, shaft_diameter_mm]
    verdict: invalid
    message: only closed bushings from LB6 up are made with seals
    source: NSK Linear Guides, A-VI-1.2 and A-VI-1.12
    bad: LB20NTYDD
  - id: grade-not-made
    forbid: { grade: SP, style: [adjustable, open] }
    blame: [grade, style]
    verdict: invalid
    message: an {style} bushing is not made in grade SP
    source: NSK Linear Guides, A-VI-1.3
    bad: LB20NKYSP
  - id: spelling-unconfirmed
    forbid: { grade: [S, SP] }
    blame: grade
    verdict: consult
    message: grade {grade} is made, but this edition of the catalogue does not show where it stands in the code
    help: confirm the spelling with NSK
    source: NSK Linear Guides, A-VI-1.3 and A-VI-1.4
    bad: LB20NYSP
specs:
  - lb-sizes
  - lb-styles
  - lb-basis
regularities:
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: bushing_diameter_mm > groove_diameter_mm
  - holds: bushing_length_mm > groove_span_mm
