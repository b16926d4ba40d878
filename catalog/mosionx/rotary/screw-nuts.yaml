# The rotating screw nuts RFBY and RFSY, alone or as half of a screw-spline.
format: 1
schemes: [rotary-screw, screw-spline]
sets:
  rotary-large: [RFBY, RBBY, RBLY]
  rotary-compact: [RFSY, RSSY, RSLY]
tables:
  rotary-screw-nuts:               # D, L, A, P, X, W, Y, and the ratings of the support bearing
    source: MOSIONX General Catalogue, rotary series 1-5
    key: [series, shaft_diameter_mm]
    values: [nut_diameter_mm, nut_length_mm, flange_diameter_mm, bolt_circle_mm, bolt_hole_mm, rotor_bolt_circle_mm,
             rotor_thread, support_dynamic_load_kgf, support_static_load_kgf]
    rows:
      - [$rotary-large, 16, 52, 47, 68, 60, 4.5, 25, M4, 750, 1593]
      - [$rotary-large, 20, 62, 53.5, 78, 70, 4.5, 31, M5, 1066, 2452]
      - [$rotary-large, 25, 72, 65, 92, 81, 5.5, 38, M6, 1119, 2765]
      - [$rotary-large, 32, 80, 81, 105, 91, 6.6, 48, M6, 2087, 5586]
      - [$rotary-large, 40, 110, 102, 140, 123, 9, 61, M8, 3183, 9306]
      - [$rotary-large, 50, 120, 121, 156, 136, 11, 75, M10, 4328, 12573]
      - [$rotary-compact, 16, 48, 45, 64, 56, 4.5, 25, M4, 730, 1484]
      - [$rotary-compact, 20, 56, 52, 72, 64, 4.5, 31, M5, 788, 1811]
      - [$rotary-compact, 25, 66, 64, 86, 75, 5.5, 38, M6, 1094, 2607]
      - [$rotary-compact, 32, 78, 78, 103, 89, 6.6, 48, M6, 1191, 3233]
      - [$rotary-compact, 40, 100, 99, 130, 113, 9, 61, M8, 2216, 6685]
  rotary-screw-ratings:            # the same for both nuts
    source: MOSIONX General Catalogue, rotary series 1-5
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [ball_diameter_mm, screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [16, 16, A1, 2.778, 591, 1275]
      - [16, 16, A2, 2.778, 1073, 2551]
      - [20, 20, A1, 3.175, 764, 1758]
      - [20, 20, A2, 3.175, 1387, 3515]
      - [25, 25, A1, 3.969, 1142, 2747]
      - [25, 25, A2, 3.969, 2074, 5494]
      - [32, 32, A1, 4.762, 1664, 4345]
      - [40, 40, A1, 6.35, 2662, 7031]
      - [50, 50, A1, 7.938, 3978, 10987]
  rotary-screw-nut-masses:
    source: MOSIONX General Catalogue, rotary series 1-6
    key: [series, shaft_diameter_mm, circuits]
    values: [nut_mass_kg]
    rows:
      - [$rotary-large, 16, A1, 0.502]
      - [$rotary-large, 16, A2, 0.462]
      - [$rotary-large, 20, A1, 0.822]
      - [$rotary-large, 20, A2, ~]   # printed 0.538, a third less than the same body with one circuit
      - [$rotary-large, 25, A1, 1.264]
      - [$rotary-large, 25, A2, 1.274]
      - [$rotary-large, 32, A1, 1.543]
      - [$rotary-large, 40, A1, 4.648]
      - [$rotary-large, 50, A1, 6.096]
      - [$rotary-compact, 16, A1, 0.324]
      - [$rotary-compact, 16, A2, 0.372]
      - [$rotary-compact, 20, A1, 0.536]
      - [$rotary-compact, 20, A2, 0.534]
      - [$rotary-compact, 25, A1, 0.9]
      - [$rotary-compact, 25, A2, 0.906]
      - [$rotary-compact, 32, A1, 1.085]
      - [$rotary-compact, 40, A1, 2.214]
  rotary-screw-lengths:            # 70 diameters; no maximum is stated
    source: MOSIONX General Catalogue, ball screws 1-4-3
    key: [shaft_diameter_mm]
    values: [_longest_mm]
    rows:
      - [16, 1120]
      - [20, 1400]
      - [25, 1750]
      - [32, 2240]
      - [40, 2800]
      - [50, 3500]
rules:
  - id: size-not-made
    require: rotary-screw-nuts
    blame: [shaft_diameter_mm, series]
    verdict: invalid
    message: "{series} is not made with a {shaft_diameter_mm} mm shaft"
    bad: RFSYR05050A1NGC5-500-P0(1A)
  - id: lead-not-made
    require: rotary-screw-ratings
    on: [shaft_diameter_mm, lead_mm]
    blame: [lead_mm, shaft_diameter_mm]
    verdict: invalid
    message: a {shaft_diameter_mm} mm {series} is not made with a {lead_mm} mm lead
    bad: RFBYR02025A1NGC5-500-P0(1A)
  - id: circuits-not-made
    schemes: [rotary-screw]
    require: rotary-screw-ratings
    on: [shaft_diameter_mm, circuits]
    blame: [circuits, shaft_diameter_mm]
    verdict: invalid
    message: a {shaft_diameter_mm} mm {series} is not made with {circuits:meaning}
    bad: RFSYR04040A2NGC5-500-P0(2A)
  - id: length-too-short
    limit: rotary-screw-nuts
    at_least: nut_length_mm
    blame: length_mm
    verdict: invalid
    message: a {length_mm} mm shaft is shorter than its nut
    bad: RFBYR02020A1NGC5-50-P0(1A)
  # The RBLY table has the footnote without its marks; its RFBY nut has them.
  - id: special-order
    forbid: { shaft_diameter_mm: 32.. }
    blame: shaft_diameter_mm
    verdict: consult
    message: "{series} is made to order from 32 mm up"
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, rotary series 1-5
    bad: RFBYR03232A1NGC5-500-P0(1A)
  - id: on-request
    limit: rotary-screw-lengths
    at_most: _longest_mm
    blame: length_mm
    verdict: consult
    message: a screw longer than 70 diameters is made on request
    bad: RFBYR01616A1NGC5-1200-P0(1A)
specs:
  - rotary-screw-nuts
  - rotary-screw-ratings
  - rotary-screw-nut-masses
regularities:
  - holds: shaft_mass_kg_per_m <= 0.00617 * shaft_diameter_mm * shaft_diameter_mm    # a plain steel bar
  - holds: screw_dynamic_load_n < screw_static_load_n
  - holds: support_dynamic_load_n < support_static_load_n
  - holds: lead_mm = shaft_diameter_mm
  - holds: nut_diameter_mm < bolt_circle_mm
  - holds: bolt_circle_mm < flange_diameter_mm
