# What holds for TR and SR sets and loose parts alike.
format: 1
schemes: [tr, tr-block, tr-rail]
rules:
  - id: size-not-made
    when: { series: SR }
    forbid: { size: ["55", "65"] }
    blame: [size, series]
    verdict: invalid
    message: SR guides end at size 45, and size {size} is made only as TR
    source: MOSIONX General Catalogue, linear guides, table 2.3.1
    bad: SRH55VL-2-1200-N-Z0
  - id: special-order
    forbid: { series: [TX, SX] }
    blame: series
    verdict: consult
    message: "{series} marks a special part, which the catalogue does not describe"
    help: confirm the drawing with MOSIONX
    source: MOSIONX General Catalogue, linear guides 2-2-4
    bad: TXH20VN-2-1200-N-Z0
  - id: grade-not-made
    schemes: [tr-block, tr-rail]
    require: { grade: N }
    blame: grade
    verdict: invalid
    message: grade {grade} is made only as a matched set, and loose parts are grade N
    source: MOSIONX General Catalogue, linear guides 2-2-5 and table 2.6.2
    bad: TR20-1000-H
