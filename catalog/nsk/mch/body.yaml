# What is made of MCH and MCL, bare or with accessories. Each size adds its standard items, inertias, speeds and
# torques in its own file; the load ratings are in ratings.yaml.
format: 1
schemes: [mch, mcs]
tables:
  mch-sizes:
    source: NSK Monocarrier, C-1-6.1, table 4.1 and C-1-6.3.1
    key: [series, size]
    values: [rail_width_mm, rail_mass_kg_per_m, mounts_as]
    rows:
      - [MCL, "06", 60, 5.6, MCL06]
      - [MCH, "06", 60, 6.7, MCH06]
      - [MCH, "09", 86, 14.8, MCH09]
      - [MCH, "10", 100, 19.3, MCH10]
  mch-lengths: # what the rail and the stroke limit add to the nominal stroke
    source: NSK Monocarrier, C-1-6.2
    key: [size, slider]
    values: [_rail_extra_mm, _overrun_mm, _overrun_without_k1_mm]
    rows:
      - ["06", single, 100, 3, 15]
      - ["06", double, 200, 15, 39]
      - ["09", single, 140, 7, 21] # MCH09 is in the Chinese edition only
      - ["09", double, 290, ~, ~] # its limits are garbled there
      - ["10", single, 180, 26, 42]
      - ["10", double, 330, 32, 64]
  mch-spans: # inferred: a second slider, butted against the first, takes this much off a rail's stroke limit
    source: NSK Monocarrier, C-1-6.2
    key: [size, slider]
    values: [least_slider_span_mm]
    rows: # MCH09 has no readable stroke limit with two sliders
      - ["06", double, 88]
      - ["10", double, 144]
  mch-suffixes:
    source: NSK Monocarrier, C-1-6.2, coding for columns 13 and 14
    key: [grade, grease, management]
    rows:
      - [high, [standard, LG2], "2"]
      - [precision, standard, none]
      - [precision, LG2, "0"]
  # The figures printed for MCH09 and MCH10 are below their standard strokes, so they are left out. The table is for
  # single sliders; a second slider only shortens the stroke, so the figure bounds a double slider too.
  mch-longest-strokes:
    source: NSK Monocarrier (Chinese edition), table 4.9
    key: [series, size]
    values: [longest_stroke_mm]
    rows:
      - [MCL, "06", 500]
      - [MCH, "06", 600]
rules:
  - id: size-not-made
    require: mch-sizes
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
    bad: MCL09040H10K02
  - id: stroke-too-long
    when: { size: "06" }
    limit: mch-longest-strokes
    at_most: longest_stroke_mm
    blame: stroke_mm
    verdict: invalid
    message: "{series}{size} is not made with a stroke as long as {stroke_mm} mm"
    bad: MCH06070H10K02
  - id: lead-not-made
    require: mch-ratings
    blame: [lead_mm, size]
    verdict: invalid
    message: "{series}{size} is not made with a {lead_mm} mm lead"
    bad: MCH10040H05K02
  - id: suffix-not-made
    schemes: [mch]
    when: [{ management: { not: [none] } }, { grease: LG2 }]
    require: mch-suffixes
    blame: [management, grease, grade]
    verdict: invalid
    message: this is not the suffix of a {grade:meaning} body with {grease:meaning}
    help: high grade ends in 02, or B2 with LG2 grease; precision grade has no suffix, or B0 with LG2 grease
    bad: MCH06040H10K00
  - id: suffix-missing
    forbid: { grade: high, management: none }
    blame: [management, grade]
    verdict: incomplete
    message: a high-grade body needs two more characters after the slider letter
    help: write 02 for standard grease, or B2 for LG2 clean-room grease
    source: NSK Monocarrier, C-1-6.2, coding for columns 13 and 14
    bad: MCH06040H10K
  - id: stroke-not-standard
    when: { series: MCH }
    require: mch-bodies
    blame: [stroke_mm, lead_mm]
    verdict: consult
    message: >-
      MCH{size} with a {slider:meaning}, a {stroke_mm} mm stroke and a {lead_mm} mm lead is not a standard item, so it
      must be made to order
    bad: MCH06025H10K02
  - id: stroke-not-standard
    when: { series: MCL }
    require: mch-bodies
    blame: [stroke_mm, lead_mm]
    verdict: consult
    message: >-
      MCL06 is not listed with a {slider:meaning}, a {stroke_mm} mm stroke and a {lead_mm} mm lead; only a note offers
      it in the combinations of MCH06, and others must be made to order
    bad: MCL06010H20K02
  - id: not-in-catalogue
    forbid:
      - { size: "06", slider: double, stroke_mm: 401.. }
      - { size: "09", slider: single, stroke_mm: 801.. }
      - { size: "09", slider: double, stroke_mm: 651.. }
      - { size: "10", slider: single, stroke_mm: 1201.. }
      - { size: "10", slider: double, stroke_mm: 1051.. }
    blame: stroke_mm
    verdict: consult
    message: >-
      {stroke_mm} mm is longer than any standard stroke of {series}{size} with a {slider:meaning}, and the catalogue
      does not settle the longest that can be made
    help: ask NSK whether this stroke can be made
    source: NSK Monocarrier (Chinese edition), table 4.9
    bad: MCH10130H20K02
  - id: on-request
    forbid: { grade: precision }
    blame: grade
    verdict: consult
    message: precision grade is on request; the stocked items are high grade
    source: NSK Monocarrier (Chinese edition), C-1-4.4
    bad: MCH06040P10K
specs:
  - mch-sizes
  - mch-lengths
  - rail_length_mm = stroke_mm + _rail_extra_mm
  - stroke_limit_mm = stroke_mm + _overrun_mm
  - stroke_limit_without_k1_mm = stroke_mm + _overrun_without_k1_mm
  - mch-rail-holes
  - mch-speeds
  - mch-constants
  - mch-ratings
  - mch-size-ratings
  - mch-moments
  - mch-spans
  - mcm-accuracy # one table serves all Monocarriers
  - mch-inertias
  - mch-torques
fits:
  - role: sensor-rail
    part: mch-sensor-rail
    same: [rail_length_mm]
    reason: carries the sensors along the {rail_length_mm} mm rail; a sensor unit does not include it
    source: NSK Monocarrier, C-1-6.3.1
