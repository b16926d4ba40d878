# No edition has the MCM02 dimension page, so its holes, mass, inertia and torque are unknown.
format: 1
schemes: [mcm, mce, mcm-special]
for: { size: "02" }
tables:
  mcm-screws:
    source: NSK Monocarrier, table 4.10
    key: [lead_mm, grade]
    values: [shaft_diameter_mm, screw_dynamic_load_n, screw_static_load_n, guide_dynamic_load_n, guide_static_load_n,
             support_dynamic_load_n, support_limit_load_n]
    rows:
      - [1, high, 6, 405, 555, 4910, 2120, 615, 490]
      - [1, precision, 6, 480, 615, 4910, 2120, 615, 490]
      - [2, high, 6, 400, 555, 3900, 2120, 615, 490]   # the guide's 3900 is from the Chinese edition
      - [2, precision, 6, 475, 610, 3900, 2120, 615, 490]
  mcm-standard:
    source: NSK Monocarrier, C-1-5.3.1, table 4
    key: [slider, stroke_mm, lead_mm]
    rows:
      - [single, [50, 100, 150], [1, 2]]
  mcm-speeds:
    source: NSK Monocarrier, table 4.2
    key: [slider, lead_mm, stroke_mm]
    values: [max_speed_mm_s]
    rows:
      - [single, 1, 50..150, 50]
      - [single, 2, 50..150, 100]
