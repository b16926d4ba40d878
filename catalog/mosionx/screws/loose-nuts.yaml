# Loose nuts. nuts.yaml says which are made.
format: 1
schemes: [screw-nut]
specs:
  - screw-actual-diameters
  - mass_kg = nut_mass_kg
fits:
  - role: shaft
    part: screw-shaft
    same: [shaft_type, hand, shaft_diameter_mm, lead_mm, ball_diameter_mm]
    reason: the {shaft_diameter_mm} x {lead_mm} shaft for {series} nuts
    source: MOSIONX General Catalogue, ball screws, tables 2.3.1 to 2.3.3
  - role: shaft
    part: screw-shaft
    same: [hand, shaft_diameter_mm, lead_mm]
    when:
      - { shaft_diameter_mm: 20, lead_mm: 20, shaft_type: SC, part.shaft_type: SS }
      - { shaft_diameter_mm: 20, lead_mm: 20, shaft_type: SS, part.shaft_type: SC }
    reason: SCR02020 and SSR02020 take the same nuts
    source: MOSIONX General Catalogue, ball screws, table 2.3.1
roles:
  - { role: shaft, kind: counterpart }
