# Caps for every rail that has them; the miniature series have none. The count is the most holes that the length has
# room for at the standard pitch.
format: 1
schemes: [nsk-guide, nsk-guide-rail, nsk-ts-guide, nsk-ts-rail]
fits:
  - role: cap
    part: nsk-rail-cap
    same: [rail_bolt]
    when: { series: { not: [LW, PU, PE, LU, LE, LL] } }
    quantity: ceil(rail_length_mm / hole_pitch_mm)
    reason: one for each bolt hole, at {hole_pitch_mm} mm pitch; packed 20 to a box
    source: NSK Linear Guides, A-III-6 (2) and A-V, tables of rail caps
  - role: cap
    part: nsk-rail-cap
    same: [rail_bolt]
    when: { series: LW }
    quantity: 2 * ceil(rail_length_mm / hole_pitch_mm)
    reason: one for each bolt hole, in two rows at {hole_pitch_mm} mm pitch; packed 20 to a box
    source: NSK Linear Guides, table V-1.6-15
