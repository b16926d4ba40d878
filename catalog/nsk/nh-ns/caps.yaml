# The count is the most holes that the length has room for at the standard pitch.
format: 1
schemes: [nsk-nh-ns-guide, nsk-nh-ns-rail]
fits:
  - role: cap
    part: nsk-rail-cap
    same: [rail_bolt]
    unconfirmed: true
    quantity: ceil(rail_length_mm / hole_pitch_mm)
    reason: is the cap of LH and LS rails with the same holes, one for each at {hole_pitch_mm} mm pitch; the brochure of
      NH and NS offers caps and prints no code for them
    source: NSK Linear Guides NH and NS, table 10
roles:
  - { role: cap, advisory: true } # an NS15 set can have larger holes with no sign of it in its code
