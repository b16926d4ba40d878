format: 1
schemes: [mcm]
fits:
  - role: sensor
    part: mcm-sensor
    same: [size]
    reason: "{part.sensor:meaning}"
    source: NSK Monocarrier, C-1-5.3.1
  - role: sensor-rail
    part: mcm-sensor-rail
    same: [size, rail_length_mm = part.length_mm]
    when: [{ size: { not: ["02"] } }, { stroke_mm: 60.. }]
    reason: carries the sensors along the {rail_length_mm} mm rail
    source: NSK Monocarrier, C-1-5.3.1, table 4
  - role: sensor-rail
    part: mcm-sensor-rail
    same: [size, rail_length_mm = part.length_mm]
    when: { size: "02", stroke_mm: ..50 }
    quantity: 2
    reason: the standard sensors need two sensor rails on a {rail_length_mm} mm rail
    source: NSK Monocarrier, C-1-5.3.1, table 4
  - role: cover
    part: mcm-cover
    same: [size, rail_length_mm]
    when: [{ part.cover: top }, { lead_mm: { not: [15] } }]   # no full cover can be fitted with lead 15
    reason: "{part.cover} cover for the {rail_length_mm} mm rail"
    source: NSK Monocarrier, C-1-5.3.2
  - role: spacer
    part: mcm-spacer
    same: [size]
    when: { lead_mm: [1, 2], part.variant: "00" }
    reason: MCM03 with a {lead_mm} mm lead needs it with a cover or a sensor unit
    source: NSK Monocarrier, C-1-5.3.1 and C-1-5.3.2
  - role: spacer
    part: mcm-spacer
    same: [size]
    when: { lead_mm: 15, part.variant: "01" }
    reason: MCM03 with a 15 mm lead needs it with a cover
    source: NSK Monocarrier, C-1-5.3.2
  - role: bracket
    part: mcm-bracket
    same: [size]
    reason: mounts the motor on MCM{size}
    source: NSK Monocarrier, C-1-5.3.3
