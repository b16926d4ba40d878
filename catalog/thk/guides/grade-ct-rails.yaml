# HSR rails of grade Ct, which the edition of 2006 sells from stock without blocks.
format: 1
schemes: [thk-ct-rail]
rules:
  - id: older-edition
    forbid: {}
    blame: grade
    verdict: consult
    message: grade Ct is only in the catalogue of 2006, and may be discontinued
    help: ask THK whether it is still made
    suggest: false
    source: THK General Catalog of 2006, B-66 and B-72
  - id: rail-needs-joint
    require: { rail_length_mm: ..3000 }
    blame: rail_length_mm
    verdict: consult
    message: a rail of grade Ct is at most 3000 mm long
    source: THK General Catalog of 2006, B-67 and B-73
    bad: HSR25-3500LCT7 RAIL
specs:
  - thk-rails
  - thk-counterbored-holes
