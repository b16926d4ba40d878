# What is made of the Toughcarrier, bare, special or with accessories. Each size adds its standard items, inertias,
# speeds and torques in its own file; the load ratings are in ratings.yaml.
format: 1
schemes: [tch, tch-special, tcs]
tables:
  tch-sizes:
    source: NSK Toughcarrier, C-2-4.5 and C-2-6.1
    key: [size]
    values: [rail_width_mm, rail_mass_kg_per_m]
    rows:
      - ["06", 60, 6.0]
      - ["09", 86, 13.2]
      - ["10", 100, 17.3]
  tch-substitutes: # MCH has no short sliders
    source: NSK Toughcarrier, C-2-1 and C-2-9
    key: [size, slider]
    values: [mounts_as]
    rows:
      - ["06", [single, double], MCH06]
      - ["09", [single, double], MCH09]
      - ["10", [single, double], MCH10]
  # What the rail and the stroke limit add to the nominal stroke, and the stroke of the longest rail that is made:
  # 600, 940 and 1380 mm. The TCH06 limits are the English edition's; the Chinese differ by 1 or 2 mm.
  tch-lengths:
    source: NSK Toughcarrier, C-2-4.2 and C-2-5
    key: [size, slider]
    values: [_rail_extra_mm, _overrun_mm, _longest_stroke_mm]
    rows:
      - ["06", single, 100, 13, 500]
      - ["06", double, 170, 3, 430]
      - ["06", short-single, 80, 14, 520]
      - ["06", short-double, 130, 5, 470]
      - ["09", single, 140, 8, 800]
      - ["09", double, 270, 14, 670]
      - ["09", short-single, 100, 6, 840]
      - ["09", short-double, 190, 10, 750]
      - ["10", single, 180, 26, 1200]
      - ["10", double, 310, 11, 1070]
      - ["10", short-single, 120, 10, 1260]
      - ["10", short-double, 220, 9, 1160]
  tch-leads:
    source: NSK Toughcarrier, C-2-4.2
    key: [size, slider, lead_mm]
    rows:
      - ["06", [single, double], [5, 10, 20]]
      - ["06", [short-single, short-double], [5, 10]] # as the footnote; stray rows and ticks show lead 20
      - ["09", any, [5, 10, 20]]
      - ["10", any, [10, 20]]
rules:
  - id: stroke-too-long
    limit: tch-lengths
    at_most: _longest_stroke_mm
    blame: stroke_mm
    verdict: invalid
    message: a {stroke_mm} mm stroke with a {slider:meaning} needs a longer rail than TCH{size} is made with
    bad: TCH06060H10K00
  - id: lead-not-made
    require: tch-leads
    blame: [lead_mm, slider]
    verdict: invalid
    message: TCH{size} with a {slider:meaning} is not made with a {lead_mm} mm lead
    bad: TCH06007H20A00
  - id: stroke-not-standard
    schemes: [tch, tcs]
    require: tch-bodies
    blame: [stroke_mm, lead_mm]
    verdict: consult
    message: >-
      TCH{size} with a {slider:meaning}, a {stroke_mm} mm stroke and a {lead_mm} mm lead is not a standard item, so it
      must be made to order
    bad: TCH06015H10K00
  - id: spelling-unconfirmed
    schemes: [tch, tcs]
    forbid: { grease: LG2 }
    blame: grease
    verdict: consult
    message: B means LG2 grease on a Monocarrier, but the Toughcarrier coding shows only 0, for YS2 grease
    help: ask NSK how to order clean-room grease
    source: NSK Toughcarrier, C-2-4.3
    bad: TCH09040H10KB1
  - id: special-order
    schemes: [tch-special]
    forbid: {}
    blame: design
    verdict: consult
    message: this is a special design, which may differ from the standard body in any figure
    help: confirm the design serial number with NSK
    source: NSK Toughcarrier, C-2-4.3
    bad: TCH06030H10K-301B
  - id: spelling-unconfirmed
    schemes: [tcs]
    forbid: {}
    blame: accessories
    verdict: consult
    message: no edition shows the accessory digits of TCS, so they cannot be checked
    help: ask NSK for the number, or order the TCH body and its accessories apart
    source: NSK Toughcarrier, C-2-4.3
    bad: TCS06030H10K00K000
specs:
  - tch-sizes
  - tch-substitutes
  - tch-lengths
  - rail_length_mm = stroke_mm + _rail_extra_mm
  - stroke_limit_mm = stroke_mm + _overrun_mm
  - mch-rail-holes
  - tch-speeds
  - tch-screws
  - tch-supports
  - tch-guide-basis
  - tch-guides
  - tch-moments
  - tch-spans
  - tch-accuracy
  - tch-inertias
  - tch-torques
  - tch-upright-only
fits:
  - role: sensor
    part: tch-sensor
    same: [size]
    reason: the sensor unit for size {size}
    source: NSK Toughcarrier, C-2-6.1
  - role: sensor-rail
    part: tch-sensor-rail
    same: [size, rail_length_mm]
    reason: carries the sensors along the {rail_length_mm} mm rail; a sensor unit does not include it
    source: NSK Toughcarrier, C-2-6.1
  - role: cover
    part: tch-cover
    same: [size, slider, stroke_mm]
    reason: the top cover for this slider with a {stroke_mm} mm stroke
    source: NSK Toughcarrier, C-2-6.2
  - role: bracket
    part: tch-bracket
    same: [size]
    reason: mounts the motor on size {size}
    source: NSK Toughcarrier, C-2-6.3 and C-2-7
