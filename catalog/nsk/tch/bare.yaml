# The standard body on its own: its length and mass, which accessories or a special design would change.
format: 1
schemes: [tch]
specs:
  - tch-bodies
regularities:
  - { holds: overall_length_mm = rail_length_mm + 60, when: { size: "06" } }
  - { holds: overall_length_mm = rail_length_mm + 80, when: { size: "09" } }
  - { holds: overall_length_mm = rail_length_mm + 93, when: { size: "10" } }
  - holds: max_speed_mm_s <= max_screw_speed_rpm * lead_mm / 60
  - holds: rail_length_mm = 2 * rail_end_distance_mm + (rail_holes_per_row - 1) * hole_pitch_mm
  - holds: mass_kg > rail_mass_kg_per_m * rail_length_mm / 1000
  - holds: dynamic_torque_min_n_cm < dynamic_torque_max_n_cm
