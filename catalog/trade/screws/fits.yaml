# The supports, coupling and nut housing that suit a screw. A support that MOSIONX lists is read as MOSIONX's `support`,
# so `trade-support` is offered only where its name says more: a seller's grade, or a size that MOSIONX lacks.
format: 1
schemes: [trade-screw]
tables:
  trade-screw-supports:
    source: TECHNIX, pp. 76 and 77; MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    key: [shaft_diameter_mm, part.series, part.size]
    rows:
      - [6, [EK, FK], 5]
      - [[6, 8], [EK, EF, FK, FF], 6]
      - [[8, 10, 12], [EK, EF, FK], 8]
      - [[10, 12], FF, 6]              # FF has no size 8
      - [10, [BF, EF, FF], 10]
      - [[12, 14], any, 10]
      - [[14, 16], any, 12]
      - [20, any, 15]
      - [[20, 25], [BK, BF], 17]
      - [[25, 32], any, 20]
      - [32, any, 25]
      - [40, any, 30]
      - [[40, 50], [BK, BF], 35]
      - [50, [BK, BF], 40]
  trade-screw-couplings:               # one bore is the drive end of a fixed support that suits the screw
    source: TECHNIX, p. 76
    key: [shaft_diameter_mm, part.first_bore_mm, part.second_bore_mm]
    rows:
      - [[6, 8], 4, any]
      - [[6, 8], any, 4]
      - [10, 6, any]
      - [10, any, 6]
      - [[12, 14], 8, any]
      - [[12, 14], any, 8]
      - [[14, 16], 10, any]
      - [[14, 16], any, 10]
      - [20, [12, 15], any]
      - [20, any, [12, 15]]
      - [25, [15, 17], any]
      - [25, any, [15, 17]]
      - [32, [17, 20], any]
      - [32, any, [17, 20]]
      - [40, [25, 30], any]
      - [40, any, [25, 30]]
      - [50, 35, any]
      - [50, any, 35]
fits:
  - role: support-fixed
    part: support
    when: { part.series: [BK, EK, FK] }
    via: trade-screw-supports
    reason: holds the fixed end of a {shaft_diameter_mm} mm screw
    source: TECHNIX, p. 76
  - role: support-fixed
    part: trade-support
    when:
      - { part.series: [BK, EK, FK], part.grade: [C3, C5, C7] }
      - { part.series: [EK, FK], part.size: 5 }
      - { part.series: FK, part.size: 6 }
    via: trade-screw-supports
    reason: holds the fixed end of a {shaft_diameter_mm} mm screw
    source: TECHNIX, p. 76
  - role: support-free
    part: support
    when: { part.series: [BF, EF, FF] }
    via: trade-screw-supports
    reason: holds the free end of a {shaft_diameter_mm} mm screw
    source: TECHNIX, p. 77
  - role: support-free
    part: trade-support
    when: { part.series: [BF, EF, FF], part.grade: [C3, C5, C7] }
    via: trade-screw-supports
    reason: holds the free end of a {shaft_diameter_mm} mm screw
    source: TECHNIX, p. 77
  - role: coupling
    part: coupling
    via: trade-screw-couplings
    reason: takes the drive end of a {shaft_diameter_mm} mm screw that is machined for a fixed support
    source: TECHNIX, p. 76
  - role: nut-housing
    part: trade-nut-housing
    when: { series: [SFU, DFU, SFS, SFH, RM] }
    same: [shaft_diameter_mm]
    quantity: 1
    reason: holds the DIN flanged nut of a {shaft_diameter_mm} mm screw
    source: TECHNIX, pp. 79 and 81
roles:                                 # the supports are advisory, since the ends of a screw are machined to a drawing
  - role: support-fixed
    option: support
    alike: size
    advisory: true
    note: the name does not say how the screw's ends are machined; tell the seller that they are for these supports
  - { role: support-free, option: support, alike: size, advisory: true }
  - { role: coupling, option: motor-shaft, by: first_bore_mm, through: support-fixed, advisory: true }
  - { role: nut-housing, advisory: true }
