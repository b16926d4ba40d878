# What goes with a loose TM block.
format: 1
schemes: [tm-block]
specs:
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: tm-rail
    same: [size, width]
    quantity: 1
    reason: a loose block runs on any {width:meaning} loose rail of size {size}
    source: MOSIONX General Catalogue, linear guides 3-1-1 and 3-1-8
roles:
  - { role: rail, kind: counterpart }
