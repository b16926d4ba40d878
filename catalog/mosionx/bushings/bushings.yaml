# LM and LF bushings.
format: 1
schemes: [bushing]
tables:
  bushing-sleeves:                     # the same with and without a flange
    source: MOSIONX General Catalogue, linear bushings 1-1, LM, LM-L, LF and LF-L tables
    key: [style, shaft_diameter_mm]
    values: [bushing_diameter_mm, bushing_length_mm]
    rows:
      - [standard, 4, 8, 12]
      - [standard, 6, 12, 19]
      - [standard, 8, 15, 24]
      - [standard, 10, 19, 29]
      - [standard, 12, 21, 30]
      - [standard, 16, 28, 37]
      - [standard, 20, 32, 42]
      - [standard, 25, 40, 59]
      - [standard, 30, 45, 64]
      - [standard, 40, 60, 80]
      - [standard, 50, 80, 100]
      - [long, 6, 12, 35]
      - [long, 8, 15, 45]
      - [long, 10, 19, 55]
      - [long, 12, 21, 57]
      - [long, 16, 28, 70]
      - [long, 20, 32, 80]
      - [long, 25, 40, 112]
      - [long, 30, 45, 123]
      - [long, 40, 60, 151]
      - [long, 50, 80, 192]
  bushing-ratings:
    source: MOSIONX General Catalogue, linear bushings 1-1, LM, LM-L, LF and LF-L tables
    key: [series, style, shaft_diameter_mm]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf]
    rows:
      - [LM, standard, 4, 9, 13]
      - [[LM, LF], standard, 6, 21, 27]
      - [LM, standard, 8, 27, 41]
      - [LF, standard, 8, 28, 40]
      - [[LM, LF], standard, 10, 38, 56]
      - [LM, standard, 12, 42, 61]
      - [LF, standard, 12, 52, 80]
      - [[LM, LF], standard, 16, 79, 120]
      - [LM, standard, 20, 88, 140]
      - [LF, standard, 20, 90, 140]
      - [[LM, LF], standard, 25, 100, 159]
      - [[LM, LF], standard, 30, 159, 279]
      - [LM, standard, 40, 219, 409]
      - [LF, standard, 40, 218, 409]
      - [[LM, LF], standard, 50, 389, 808]
      - [[LM, LF], long, 6, 33, 54]
      - [[LM, LF], long, 8, 44, 80]
      - [[LM, LF], long, 10, 60, 112]
      - [[LM, LF], long, 12, 83, 160]
      - [[LM, LF], long, 16, 126, 240]
      - [[LM, LF], long, 20, 143, 280]
      - [[LM, LF], long, 25, 159, 320]
      - [[LM, LF], long, 30, 254, 560]
      - [[LM, LF], long, 40, 350, 820]
      - [[LM, LF], long, 50, 620, 1622]
  bushing-plain:
    source: MOSIONX General Catalogue, linear bushings 1-1, LM and LM-L tables
    for: { series: LM }                # the LF tables repeat these masses, with nothing for the flange
    key: [style, shaft_diameter_mm]
    values: [groove_width_mm, groove_diameter_mm, groove_span_mm, mass_g]
    rows:
      - [standard, 4, ~, ~, ~, 2]
      - [standard, 6, 1.1, 11.5, 13.5, 8]
      - [standard, 8, 1.1, 14.3, 17.5, 16]
      - [standard, 10, 1.3, 18, 22, 30]
      - [standard, 12, 1.3, 20, 23, 31.5]
      - [standard, 16, 1.6, 27, 26.5, 69]
      - [standard, 20, 1.6, 30.5, 30.5, ~]
      - [standard, 25, 1.85, 38, 41, 220]
      - [standard, 30, 1.85, 43, 44.5, 250]
      - [standard, 40, 2.1, 57, 60.5, 585]
      - [standard, 50, 2.6, 76.5, 74, 1580]
      - [long, 6, 1.1, 11.5, 27, 16]
      - [long, 8, 1.1, 14.3, 35, 31]
      - [long, 10, 1.3, 18, 44, 62]
      - [long, 12, 1.3, 20, 46, 80]
      - [long, 16, 1.6, 27, 53, 145]
      - [long, 20, 1.6, 30.5, 61, 180]
      - [long, 25, 1.85, 38, 82, 440]
      - [long, 30, 1.85, 43, 89, 580]
      - [long, 40, 2.1, 57, 121, 1170]
      - [long, 50, 2.6, 76.5, 148, 3100]
  bushing-flanges:
    source: MOSIONX General Catalogue, linear bushings 1-1, LF and LF-L tables
    for: { series: LF }
    key: [shaft_diameter_mm]
    values: [flange_diameter_mm, flange_bolt_circle_mm, flange_thickness_mm, flange_width_mm, flange_hole_mm]
    rows:
      - [6, 28, 20, 5, 22, 3.5]
      - [8, 32, 24, 5, 25, 3.5]
      - [10, 40, 29, 6, 30, 4.5]
      - [12, 42, 32, 6, 32, 4.5]
      - [16, 48, 38, 6, 37, 4.5]
      - [20, 54, 43, 8, 42, 5.5]
      - [25, 62, 51, 8, 50, 5.5]
      - [30, 74, 60, 10, 58, 6.6]
      - [40, 96, 78, 13, 75, 9]
      - [50, 116, 98, 13, 92, 9]
rules:
  - id: size-not-made
    require: bushing-ratings
    blame: [shaft_diameter_mm, style]
    verdict: invalid
    message: MOSIONX makes no {style} {series} bushing for a shaft of {shaft_diameter_mm} mm
    bad: LF-04UU
  - id: not-in-catalogue
    forbid: { series: LF, style: long }
    blame: series
    verdict: note
    message: long flanged bushings have a type D or type N flange, and the code does not say which
    help: state the flange type on the order
    source: MOSIONX General Catalogue, linear bushings 1-1, LF-L table
    bad: LF-20LUU
specs:
  - bushing-sleeves
  - bushing-flanges
  - bushing-plain
  - bushing-ratings
regularities:
  - holds: groove_diameter_mm < bushing_diameter_mm
  - holds: groove_span_mm < bushing_length_mm
  - holds: flange_bolt_circle_mm + flange_hole_mm < flange_diameter_mm
