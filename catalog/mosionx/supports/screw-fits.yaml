# The support units and couplings that suit a ball screw. The catalogue pairs supports with screw diameters twice: in
# its overview, and in the table of shaft ends beside each unit. A pairing that only one of them has is kept apart.
format: 1
schemes: [screw]
tables:
  support-screws:
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    key: [part.series, part.size, shaft_diameter_mm, process]
    rows:
      - [[EK, EF], 6, 6, ground]
      - [[EK, EF, FK], 8, [10, 12], any]
      - [[BK, BF, EK, EF, FK, FF], 10, [12, 14, 15], any]
      - [[BK, BF, EK, EF, FK, FF], 12, [14, 15, 16], any]
      - [[BK, BF, EK, EF, FK, FF], 15, [18, 20], any]
      - [[BK, BF], 17, [20, 25], any]
      - [[BK, BF, EK, EF, FK, FF], 20, [25, 28], any]
      - [[BK, BF, EK, EF, FK, FF], 25, [32, 36], any]
      - [[BK, BF], 30, [36, 40], any]
      - [[FK, FF], 30, 40, any]
      - [[BK, BF], 35, [40, 45, 50], any]
      - [[BK, BF], 40, [50, 55], any]
  support-screws-unconfirmed:
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
    key: [part.series, part.size, shaft_diameter_mm]
    rows:
      # In the overview only
      - [[EK, EF], 6, 4]
      - [FF, 6, [4, 6]]
      - [[EK, EF, FK], 8, 8]
      - [FF, 8, [8, 10, 12]]
      - [[FK, FF], 30, 36]
      # In the tables of shaft ends only
      - [[EK, EF], 6, 8]
      - [FK, 6, [8, 10]]
      - [FF, 6, [10, 12]]
      - [BK, 12, 18]
      - [EK, 20, 32]
      - [[FK, FF], 30, 50]
  coupling-screws:                 # one bore is the drive end (B) of a fixed support that suits the screw
    source: MOSIONX General Catalogue, support units 1-3
    key: [shaft_diameter_mm, part.first_bore_mm, part.second_bore_mm]
    rows:
      - [[4, 6], 4, any]
      - [[4, 6], any, 4]
      - [[8, 10], [4, 6], any]
      - [[8, 10], any, [4, 6]]
      - [12, [6, 8], any]
      - [12, any, [6, 8]]
      - [[14, 15], [8, 10], any]
      - [[14, 15], any, [8, 10]]
      - [16, 10, any]
      - [16, any, 10]
      - [20, [12, 15], any]
      - [20, any, [12, 15]]
      - [25, [15, 17], any]
      - [25, any, [15, 17]]
      - [32, [17, 20], any]
      - [32, any, [17, 20]]
      - [40, [25, 30], any]
      - [40, any, [25, 30]]
      - [50, [25, 30, 35], any]
      - [50, any, [25, 30, 35]]
fits:
  - role: support-fixed
    part: support
    when: { part.series: [BK, EK, FK] }
    via: support-screws
    reason: holds the fixed end of a {shaft_diameter_mm} mm screw
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
  - role: support-fixed
    part: support
    when: { part.series: [BK, EK, FK] }
    via: support-screws-unconfirmed
    unconfirmed: true
    reason: holds the fixed end of a {shaft_diameter_mm} mm screw by only one of two tables; confirm with MOSIONX
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
  - role: support-free
    part: support
    when: { part.series: [BF, EF, FF] }
    via: support-screws
    reason: holds the free end of a {shaft_diameter_mm} mm screw
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
  - role: support-free
    part: support
    when: { part.series: [BF, EF, FF] }
    via: support-screws-unconfirmed
    unconfirmed: true
    reason: holds the free end of a {shaft_diameter_mm} mm screw by only one of two tables; confirm with MOSIONX
    source: MOSIONX General Catalogue, support units table 1.1.1 and 1-3
  - role: coupling
    part: coupling
    via: coupling-screws
    reason: takes the drive end of a {shaft_diameter_mm} mm screw that is machined for a fixed support
    source: MOSIONX General Catalogue, support units 1-3
roles:                             # advisory, since the ends of a screw are machined to a drawing
  - role: support-fixed
    option: support
    alike: size
    advisory: true
    note: the order code does not say how the screw's ends are machined; send a drawing of the ends for these supports
  - { role: support-free, option: support, alike: size, advisory: true }
  - { role: coupling, option: motor-shaft, by: first_bore_mm, through: support-fixed, advisory: true }
