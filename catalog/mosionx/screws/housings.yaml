# MOSIONX lists no housing for a nut. The trade's DSG takes those with a DIN 69051 form B flange.
format: 1
schemes: [screw, screw-nut]
fits:
  - role: nut-housing
    part: trade-nut-housing
    when: { series: [SFNU, SFU, OFU, SFA, SFB] }
    same: [shaft_diameter_mm, bolt_circle_mm]
    quantity: 1
    reason: holds the DIN flanged nut of a {shaft_diameter_mm} mm screw
    source: TECHNIX, p. 81
roles:
  - { role: nut-housing, advisory: true }
