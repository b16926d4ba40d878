# What the loose parts and accessories of a TR or SR guide are to it.
format: 1
schemes: [tr]
specs:
  - _rail_holes = floor((rail_length_mm - 2 * rail_end_distance_mm) / hole_pitch_mm) + 1
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
  - role: seal
    gaps:
      - reason: the seals of a TR or SR block are chosen in its order code, after the number of blocks
        source: MOSIONX General Catalogue, linear guides 2-2-4
  - role: protector
    gaps:
      - reason: a metal scraper is chosen in the order code, with seals SU, SZ, DU or DZ
        source: MOSIONX General Catalogue, linear guides, table 4.1.2
  - role: cap
    kind: supplied                 # table 4.1.2
    note: caps have no code and come with the rail, which has {_rail_holes} bolt holes at {hole_pitch_mm} mm pitch
    gaps:
      - when: { rail_holes: tapped }
        reason: a rail that is bolted from below has no holes to cap
        source: MOSIONX General Catalogue, linear guides, table 2.4.2
      - when: { rail_holes: special }
        reason: the holes of this rail are machined to order, so agree its caps with MOSIONX
        source: MOSIONX General Catalogue, linear guides 2-2-4
