# MCS and MCR. The last three digits name the accessories that come with the body; where a digit is 0, any such
# accessory can be bought apart. The sensor rail is never included.
format: 1
schemes: [mcs]
rules:
  - id: suffix-not-made
    forbid:
      - { grade: high, management: "0" }
      - { grade: precision, management: "2" }
      - { grease: LG2, management: none }
    blame: [management, grease, grade]
    verdict: invalid
    message: this is not the suffix of a {grade:meaning} body with {grease:meaning}
    help: after the slider letter, high grade has 02, or B2 with LG2 grease; precision grade with LG2 grease has B0
    source: NSK Monocarrier, C-1-6.2, coding for columns 13 and 14
    bad: MCS06040H10K00K000
  - id: accessory-not-made
    forbid: { size: "06", bracket: ["5", "6"] }
    blame: [bracket, size]
    verdict: invalid
    message: size {size} has no motor plate {bracket}
    source: NSK Monocarrier, C-1-6.1, table 3
    bad: MCR06030H10K02K005
  - id: spelling-unconfirmed
    forbid: { grade: precision, grease: standard }
    blame: [management, grade]
    verdict: consult
    message: the catalogue does not show whether precision grade has 00 or nothing before the accessory digits
    help: ask NSK for the number
    source: NSK Monocarrier, C-1-6.1
    bad: MCS06040P10K00K000
fits:
  - role: bare-body
    part: mch
    same: [series, size, stroke_mm, grade, lead_mm, slider, grease, management]
    included: true
    reason: the body without its accessories
    source: NSK Monocarrier, C-1-6.1
  - role: sensor
    part: mch-sensor
    same: [size, sensor]
    included: true
    reason: comes with the body
    source: NSK Monocarrier, C-1-6.1, table 1
  - role: cover
    part: mch-cover
    same: [size, slider, stroke_mm, cover]
    included: true
    reason: comes with the body
    source: NSK Monocarrier, C-1-6.1, table 2
  - role: cover
    part: mch-double-cover
    same: [size, slider, stroke_mm, cover]
    included: true
    reason: comes with the body
    source: NSK Monocarrier, C-1-6.1, table 2
  - role: bracket
    part: mch-bracket
    same: [size, bracket = part.plate_digit]
    included: true
    reason: comes with the body
    source: NSK Monocarrier, C-1-6.1, table 3
  - role: sensor
    part: mch-sensor
    when: { sensor: none }
    same: [size]
    reason: the sensor unit for size {size}
    source: NSK Monocarrier, C-1-6.3.1
  - role: cover
    part: mch-cover
    when: { cover: none }
    same: [size, slider, stroke_mm]
    reason: the top cover for a single slider with a {stroke_mm} mm stroke
    source: NSK Monocarrier, C-1-6.3.2
  - role: cover
    part: mch-double-cover
    when: { cover: none }
    same: [size, slider, stroke_mm]
    reason: the top cover for a double slider with a {stroke_mm} mm stroke
    source: NSK Monocarrier, C-1-6.3.2
  - role: bracket
    part: mch-bracket
    when: { bracket: none }
    same: [size]
    reason: mounts the motor on size {size}
    source: NSK Monocarrier, C-1-6.3.3
