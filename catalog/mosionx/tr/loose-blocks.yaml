# What goes with a loose TR or SR block.
format: 1
schemes: [tr-block]
specs:
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: tr-rail
    same: [size]                       # the rail tables are common to TR and SR
    quantity: 1
    reason: a loose block runs on any loose rail of size {size}
    source: MOSIONX General Catalogue, linear guides 2-2-4 and table 2.3.1
  - role: nipple
    part: nipple
    via: tr-nipples
    quantity: 1
    included: true
    reason: comes with a size {size} block that has these seals
    source: MOSIONX General Catalogue, linear guides, table 2.8.1
  - role: pipe-joint
    part: nipple
    via: tr-pipe-joints
    quantity: 1
    reason: takes the place of the nipple where oil is piped in
    source: MOSIONX General Catalogue, linear guides, table 2.8.2
roles:
  - { role: rail, kind: counterpart }
