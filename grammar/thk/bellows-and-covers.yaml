# What keeps dirt off a guide's rail. Both are ordered by their lengths when compressed and when extended.
format: 1
maker: THK
fields:
  compressed_length_mm: { digits: [2, 4], min: 10 }
  extended_length_mm: { digits: [2, 4], min: 10 }
schemes:
  thk-bellows:
    title: Bellows for an HSR, SHS, SSR or SR guide
    kind: bellows
    source: THK LM Guide General Catalog, A1-498 to A1-504
    pattern: "{style}{size}-{compressed_length_mm}/{extended_length_mm}"
    fields:
      style:
        one_of: [JH, DH, JSH, JSSR, JS, DS]
        meanings:
          JH: for HSR
          DH: for HSR, no higher than the block
          JSH: for SHS
          JSSR: for SSR
          JS: for SR
          DS: for SR, no higher than the block
      size: { one_of: ["15", "20", "25", "30", "35", "45", "55", "65", "70", "85", 15X, 20X, 25X, 30X, 35X] }
    example: JSH35-60/420
    bad: DH30-50/250
  thk-guide-cover:
    title: Telescopic cover for an HSR guide
    kind: cover
    source: THK LM Guide General Catalog, A1-511
    pattern: TPH{size}-{compressed_length_mm}/{extended_length_mm}
    fields:
      size: { one_of: ["25", "30", "35", "45", "55"] }
    example: TPH55-400/1460
    bad: TPH20-200/530
