# Blocks and rails that are sold apart. THK's dealers list them, but neither catalogue says which there are.
format: 1
schemes: [thk-guide-block, thk-guide-rail, thk-miniature-block, thk-miniature-rail]
rules:
  - id: not-in-catalogue
    schemes: [thk-guide-block, thk-miniature-block]
    forbid: {}
    blame: loose_mark
    verdict: consult
    message: dealers sell loose blocks under this spelling, but THK's catalogue lists only sets
    help: confirm with the dealer that this block is sold loose
    suggest: false
    source: THK LM Guide General Catalog, A1-522
  - id: not-in-catalogue
    schemes: [thk-guide-rail, thk-miniature-rail]
    forbid: {}
    blame: rail_length_mm
    verdict: consult
    message: dealers sell loose rails under this spelling, but THK's catalogue lists only sets
    help: confirm with the dealer that this rail is sold loose
    suggest: false
    source: THK LM Guide General Catalog, A1-522
roles:
  - { role: rail, schemes: [thk-guide-block, thk-miniature-block], kind: counterpart }
