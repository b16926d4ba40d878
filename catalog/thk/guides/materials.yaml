# Stainless steel and surface treatment. The code has a letter for the block and another for the rail.
format: 1
schemes: [thk-guide, thk-guide-block, thk-guide-rail, thk-miniature-guide]
tables:
  thk-block-materials:
    source: THK LM Guide General Catalog, A1-458, A1-459 and the dimension tables
    key: [series, size, block_material]
    rows:
      - [any, { not: ["8", "10", "12"] }, steel]
      - [HSR, ["8", "10", "12", "15", "20", "25", "30", "35"], stainless]
      - [SR, ["15", "20", "25", "30", "35"], stainless]
      - [SSR, ["15", "20", "25", "30"], stainless]
rules:
  - id: material-not-made
    schemes: [thk-guide, thk-guide-block]
    require: thk-block-materials
    blame: [block_material, size]
    verdict: invalid
    message: "{series}{size} blocks are not made in {block_material:meaning}"
    bad: SHS20V1SSM+1180LM
  - id: material-not-made
    schemes: [thk-guide, thk-guide-rail]
    require: thk-longest-rails
    blame: [rail_material, size]
    verdict: invalid
    message: "{series}{size} rails are not made in {rail_material:meaning}"
    source: THK LM Guide General Catalog, tables of rail lengths
    bad: SHS20V1SS+1180LM
  - id: sources-disagree
    schemes: [thk-guide, thk-guide-block]
    forbid: { shape: XTB, block_material: stainless }
    blame: block_material
    verdict: consult
    message: the table of options has no stainless SSR-XTB, but its dimension table gives a longest stainless rail
    source: THK LM Guide General Catalog, A1-113 and A1-458
    bad: SSR20XTB2UUM+1000LM
  - id: not-in-catalogue
    schemes: [thk-guide]
    forbid:
      - { block_material: stainless, rail_material: steel }
      - { block_material: steel, rail_material: stainless }
    blame: [rail_material, block_material]
    verdict: consult
    message: only one of block and rail is marked M for stainless steel, and the catalogue always marks both
    source: THK LM Guide General Catalog, dimension tables
    bad: HSR25A2UUM+1000L
  - id: finish-not-made
    schemes: [thk-miniature-guide]
    forbid: [{ series: SRS, block_finish: treated }, { series: SRS, rail_finish: treated }]
    blame: [block_finish, rail_finish]
    verdict: invalid
    message: SRS is not made with a surface treatment
    source: THK LM Guide General Catalog, A1-459
    bad: 2SRS12MUUF+220LMF
  - id: spelling-unconfirmed
    schemes: [thk-guide, thk-miniature-guide]
    forbid: [{ block_finish: treated }, { rail_finish: treated }]
    blame: [block_finish, rail_finish]
    verdict: consult
    message: F asks for a surface treatment without saying which, and the catalogue does not show its place among the
      other letters
    help: name AP-HC, AP-C or AP-CF in the order
    source: THK General Catalog of 2006, A-20
    bad: SR15V2UUF+640LF
  - id: spelling-unconfirmed
    schemes: [thk-miniature-guide]
    forbid: { rail_material: steel, shape: { not: [V] } }
    blame: rail_material
    verdict: consult
    message: this guide is stainless, and the catalogue always writes M after its rail length and grade
    source: THK LM Guide General Catalog, A1-523
    bad: 2SRS12MUU+220L
  - id: spelling-unconfirmed
    schemes: [thk-guide, thk-miniature-guide]
    forbid: [{ block_finish: [marked-e, marked-s] }, { rail_finish: marked-e }]
    blame: [block_finish, rail_finish]
    verdict: consult
    message: neither edition explains a mark E or S here; it may stand for a special version that is made to a drawing
    help: order it with THK's drawing, or leave out the mark for the standard part
    suggest: false
    source: THK LM Guide General Catalog, A1-522 and A1-523
    bad: HSR25R2SSC1E+1000LE
  - id: option-not-made
    schemes: [thk-guide, thk-miniature-guide]
    forbid: { block_finish: marked-s, preload: normal }
    blame: [block_finish, seal]
    verdict: invalid
    message: this S is one too many or one too few, since end and side seals are written SS
    help: write SS, or leave out the S
    source: THK LM Guide General Catalog, A1-522 and A1-523
    bad: HSR25A2SSS+1000L
