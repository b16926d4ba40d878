# HSR blocks of grade Ct, which the edition of 2006 sells from stock without a rail.
format: 1
schemes: [thk-ct-block]
rules:
  - id: older-edition
    forbid: {}
    blame: size
    verdict: consult
    message: grade Ct is only in the catalogue of 2006, and may be discontinued
    help: ask THK whether it is still made
    suggest: false
    source: THK General Catalog of 2006, B-66 and B-72
specs:
  - thk-blocks
  - thk-ratings-of-2006
  - thk-moment-factors-of-2006
  - thk-life
  - block_length_mm = _block_length_mm
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: thk-ct-rail
    same: [size]
    quantity: 1
    reason: a block of grade Ct runs on any Ct rail of size {size}
    source: THK General Catalog of 2006, B-66 and B-72
roles:
  - { role: rail, kind: counterpart }
