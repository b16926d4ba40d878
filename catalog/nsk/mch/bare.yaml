# The body on its own: its length and mass, which accessories would change, and what fits it.
format: 1
schemes: [mch]
specs:
  - mch-bodies
fits:
  - role: sensor
    part: mch-sensor
    same: [size]
    reason: the sensor unit for size {size}
    source: NSK Monocarrier, C-1-6.3.1
  - role: cover
    part: mch-cover
    same: [size, slider, stroke_mm]
    reason: the top cover for a single slider with a {stroke_mm} mm stroke
    source: NSK Monocarrier, C-1-6.3.2
  - role: cover
    part: mch-double-cover
    same: [size, slider, stroke_mm]
    reason: the top cover for a double slider with a {stroke_mm} mm stroke
    source: NSK Monocarrier, C-1-6.3.2
  - role: bracket
    part: mch-bracket
    same: [size]
    reason: mounts the motor on size {size}
    source: NSK Monocarrier, C-1-6.3.3
  - role: assembled
    part: mcs
    same: [series, size, stroke_mm, grade, lead_mm, slider, grease, management]
    reason: orders the body with its sensor unit, cover and motor plate assembled
    source: NSK Monocarrier, C-1-6.1
regularities:
  - { holds: overall_length_mm = rail_length_mm + 69, when: { size: "06" } }
  - { holds: overall_length_mm = rail_length_mm + 99.5, when: { size: "09" } }
  - { holds: overall_length_mm = rail_length_mm + 109, when: { size: "10" } }
  - holds: max_speed_mm_s <= max_screw_speed_rpm * lead_mm / 60
  - holds: rail_length_mm = 2 * rail_end_distance_mm + (rail_holes_per_row - 1) * hole_pitch_mm
  - holds: mass_kg > rail_mass_kg_per_m * rail_length_mm / 1000
  - holds: dynamic_torque_min_n_cm < dynamic_torque_max_n_cm
  - holds: guide_rated_distance_km = lead_mm # a million turns of the screw
